// Finds the tags that call components, and how each one's site can be recorded.

import { findDataTags } from '../data-tags.ts';
import type { Options } from '../options.ts';
import type { Call, Range, Tag } from '../tag.ts';
import type { Bindings } from './bindings.ts';
import { frameworkOf } from './framework.ts';
import { isMessageMacro, readsOnlyProps } from './messages.ts';
import { makesNoDom, runtimesNamed } from './runtime.ts';
import { child, children, isIntrinsic, type SyntaxNode } from './syntax.ts';

/** JSX drops a text of line ends and indentation. */
const DROPPED = /^[ \t]*[\r\n][ \t\r\n]*$/;

/** Vue makes no instance of these, or hands their hooks on to a child. */
const VUE_BUILT_IN = /(?:^|\.)(?:Fragment|(?:Base)?Transition|KeepAlive|Teleport|Suspense)$/;

export const VUE_HOOK = 'onVnodeBeforeMount';

export interface JsxFile {
  path: string;
  code: string;
  /** Classified, and in source order. */
  tags: Tag[];
  bindings: Bindings;
  /** As `placesOf` gives them. Only React needs them. */
  places(): Map<Tag, Call>;
}

export interface JsxTree {
  code: string;
  /** Every element and fragment, each after those around it, and an element with its tag. */
  nodes: Map<SyntaxNode, Tag | undefined>;
  rangeOf(node: SyntaxNode): Range;
}

function isJsx(node: SyntaxNode | undefined): node is SyntaxNode {
  return node?.type === 'JSXElement' || node?.type === 'JSXFragment';
}

/** Sets the `call` of each tag that can have a site. */
export function markCalls(file: JsxFile, options: Options): void {
  const { path, code, tags, bindings } = file;
  if (makesNoDom(tags, bindings, code, options)) return;
  const framework = frameworkOf(path, code, [
    ...bindings.modules,
    ...runtimesNamed(code, bindings),
  ]);
  const data = findDataTags(tags, options);
  const isMacro = (tag: Tag) => isMessageMacro(tag, bindings);
  if (framework === 'vue') {
    for (const tag of tags) if (takesVueHook(tag) && !data.has(tag)) tag.call = 'hook';
  } else if (framework === 'react') {
    const readers = tags.filter(
      (tag) => isMacro(tag) || (data.has(tag) && !readsOnlyProps(tag, bindings)),
    );
    const isRead = (root: Range) =>
      readers.some(({ start, end }) => start <= root.start && root.start < end);
    // In `icon=<Star />`, nothing but a tag may stand.
    const bareEnds = new Set(tags.flatMap(({ attributes }) => attributes.map(({ end }) => end)));
    for (const [tag, call] of file.places())
      if (!isIntrinsic(tag.name) && !isRead(call.root) && !bareEnds.has(call.root.end))
        tag.call = call;
  }
}

function takesVueHook({ name, attributes }: Tag): boolean {
  return (
    !isIntrinsic(name) &&
    !VUE_BUILT_IN.test(name) &&
    !attributes.some((each) => each.name === VUE_HOOK)
  );
}

/** An expression's value is a tree of the same shape as its JSX, so a fixed way leads to each element. */
export function placesOf(file: JsxTree): Map<Tag, Call> {
  const byNode = new Map<SyntaxNode, Call>();
  const byTag = new Map<Tag, Call>();
  for (const [node, tag] of file.nodes) {
    const { root, way } = byNode.get(node) ?? { root: file.rangeOf(node), way: [] };
    if (tag) byTag.set(tag, { root, way });
    const kept = children(node, 'children').filter((each) => isKept(each, file));
    // How many children a spread makes is unknown. No list has this length, so none is followed.
    const count = kept.some(({ type }) => type === 'JSXSpreadChild') ? -1 : kept.length;
    for (const [index, each] of kept.entries()) {
      const inner = each.type === 'JSXExpressionContainer' ? child(each, 'expression') : each;
      if (isJsx(inner)) byNode.set(inner, { root, way: [...way, count, index] });
    }
  }
  return byTag;
}

function isKept(node: SyntaxNode, { code, rangeOf }: JsxTree): boolean {
  if (node.type !== 'JSXText') return child(node, 'expression')?.type !== 'JSXEmptyExpression';
  const { start, end } = rangeOf(node);
  return !DROPPED.test(code.slice(start, end));
}
