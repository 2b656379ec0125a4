import type * as Babel from '@babel/types';
import { Bindings } from '../shared-loc/jsx/bindings.ts';
import { markCalls, placesOf } from '../shared-loc/jsx/calls.ts';
import { partsToRead } from '../shared-loc/jsx/candidates.ts';
import { classifyJsx } from '../shared-loc/jsx/classify.ts';
import { jsxName, type SyntaxNode } from '../shared-loc/jsx/syntax.ts';
import type { Options } from '../shared-loc/options.ts';
import type { SourceFile } from '../shared-loc/source-file.ts';
import type { Attribute, Range, Tag } from '../shared-loc/tag.ts';

/** Nodes whose range covers all that they hold. A class's or a parameter's can leave out its decorators. */
const SKIPPABLE =
  /^JSX|Statement$|^(?:Variable|Function|Import)Declaration$|^(?:Object|Call)Expression$/;

export interface BabelTag extends Tag {
  opening: Babel.JSXOpeningElement;
}

export function readTags(
  types: Pick<typeof Babel, 'VISITOR_KEYS'>,
  program: Babel.Node,
  code: string,
  { file, path }: SourceFile,
  options: Options,
): BabelTag[] {
  const parts = partsToRead(code, options);
  if (parts === 'none') return [];
  const nodes = new Map<SyntaxNode, BabelTag | undefined>();
  const bindings = new Bindings();
  const pending = [program];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const { type, start, end } = node;
    if (parts !== 'all' && SKIPPABLE.test(type) && !parts(start ?? 0, end ?? Infinity)) continue;
    if (node.type !== 'JSXElement' && node.type !== 'JSXFragment') bindings.add(asSyntax(node));
    // A tree can come from elsewhere than `code`, with tags that were never written there.
    else if (code[start ?? -1] === '<')
      nodes.set(asSyntax(node), node.type === 'JSXElement' ? toTag(node) : undefined);
    for (const key of types.VISITOR_KEYS[type] ?? []) {
      const value = asSyntax(node)[key] as Babel.Node | (Babel.Node | null)[] | null | undefined;
      for (const inner of Array.isArray(value) ? value : [value]) if (inner) pending.push(inner);
    }
  }
  const found = [...nodes.values()].filter((tag) => tag !== undefined);
  const tags = classifyJsx(found, bindings, { code, file }, options);
  // A node is its own range, so that `recordSites` finds it again.
  const rangeOf = (node: SyntaxNode) => node as SyntaxNode & Range;
  const places = () => placesOf({ code, nodes, rangeOf });
  if (options.callSites) markCalls({ path, code, tags, bindings, places }, options);
  return tags;
}

function toTag(element: Babel.JSXElement): BabelTag {
  const opening = element.openingElement;
  const attributes: Attribute[] = [];
  for (const node of opening.attributes) {
    if (node.type !== 'JSXAttribute') continue;
    attributes.push({
      name: jsxName(asSyntax(node.name)),
      start: node.start ?? 0,
      end: node.end ?? 0,
    });
  }
  return {
    name: jsxName(asSyntax(opening.name)),
    kind: 'other',
    start: element.start ?? 0,
    end: element.end ?? 0,
    insertAt: (opening.attributes.at(-1) ?? opening.name).end ?? 0,
    attributes,
    parent: undefined,
    opening,
  };
}

function asSyntax(node: Babel.Node): SyntaxNode {
  return node as unknown as SyntaxNode;
}
