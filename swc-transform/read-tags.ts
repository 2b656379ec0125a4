import type { HasSpan, JSXAttributeOrSpread, JSXOpeningElement, Span } from '@swc/types';
import { Bindings } from '../shared-loc/jsx/bindings.ts';
import { markCalls } from '../shared-loc/jsx/calls.ts';
import { partsToRead, type Matters } from '../shared-loc/jsx/candidates.ts';
import { classifyJsx } from '../shared-loc/jsx/classify.ts';
import { jsxName, type SyntaxNode } from '../shared-loc/jsx/syntax.ts';
import type { Options } from '../shared-loc/options.ts';
import type { SourceFile } from '../shared-loc/source-file.ts';
import type { Reader } from '../shared-loc/stamp-text.ts';
import type { Attribute, Tag } from '../shared-loc/tag.ts';
import { hasParser } from '../shared-loc/script/binary.ts';
import { parse, wholeTree, type Parsed } from '../shared-loc/script/parse.ts';
import { canParsePartially, parsePartially, type Element, type Wanted } from './partial-tree.ts';
import { skipTrivia } from '../shared-loc/script/trivia.ts';
import { visit } from '../shared-loc/script/visit.ts';

/** Reads only what bears on stamps. Parsing is most of the cost, and many files are spared it. */
export const readJsxToStamp: Reader = (code, { file, path }, { options }) => {
  // There `<div>x` is a type assertion.
  if (/\.[cm]?ts$/i.test(file)) return [];
  const parts = partsToRead(code, options);
  if (parts === 'none' || !hasParser()) return [];
  if (parts === 'all' || !canParsePartially())
    return tagsOfTree(parse(code, file, wholeTree), code, { file, path }, options);
  return classifyJsx(tagsWhere(parts, code, file), new Bindings(), { code, file }, options);
};

export function readJsxTags(code: string, file: string, options: Options): Tag[] {
  return tagsOfTree(parse(code, file, wholeTree), code, { file, path: file }, options);
}

export function tagsOfTree(
  { tree, toOffset }: Parsed<SyntaxNode>,
  code: string,
  { file, path }: SourceFile,
  options: Options,
): Tag[] {
  const nodes = new Map<SyntaxNode, Tag | undefined>();
  const bindings = new Bindings();
  visit(tree, (node) => {
    if (node.type === 'JSXElement')
      nodes.set(node, toTag(node as unknown as Element, code, toOffset));
    else if (node.type === 'JSXFragment') nodes.set(node, undefined);
    else bindings.add(node);
  });
  const found = [...nodes.values()].filter((tag) => tag !== undefined);
  const tags = classifyJsx(found, bindings, { code, file }, options);
  const rangeOf = (node: SyntaxNode) => {
    const { start, end } = node.span as Span;
    const from = node.type === 'JSXText' ? toOffset(start) : skipTrivia(code, toOffset(start));
    return { start: from, end: toOffset(end) };
  };
  if (options.callSites) markCalls({ path, code, tags, bindings, nodes, rangeOf }, options);
  return tags;
}

function tagsWhere(matters: Matters, code: string, file: string): Tag[] {
  const { tree, toOffset } = parse(code, file, parsePartially);
  const wanted = (span: Span): Wanted => {
    if (!matters(toOffset(span.start), toOffset(span.end))) return 'nothing';
    const start = skipTrivia(code, toOffset(span.start));
    // A component around a DOM tag gets no stamp, and its attributes can be most of the file.
    return matters(start, start + 1) ? 'attributes' : 'name';
  };
  return tree.elements(wanted).map((element) => toTag(element, code, toOffset));
}

function toTag(
  { opening, span }: Element,
  code: string,
  toOffset: (position: number) => number,
): Tag {
  const attributes: Attribute[] = [];
  for (const node of opening.attributes) {
    if (node.type !== 'JSXAttribute') continue;
    const name = jsxName(node.name as unknown as SyntaxNode);
    attributes.push({ name, start: toOffset(node.span.start), end: toOffset(node.span.end) });
  }
  const last = opening.attributes.at(-1);
  const lastEnd = toOffset(lastSpan(opening, last).end);
  return {
    name: jsxName(opening.name as unknown as SyntaxNode),
    kind: 'other',
    // After an HTML comment, the span starts with the comment.
    start: skipTrivia(code, toOffset(span.start)),
    end: toOffset(span.end),
    insertAt: last?.type === 'SpreadElement' ? afterClosingBrace(code, lastEnd) : lastEnd,
    attributes,
    parent: undefined,
  };
}

function lastSpan(opening: JSXOpeningElement, last: JSXAttributeOrSpread | undefined): Span {
  const node =
    last?.type === 'SpreadElement'
      ? last.arguments
      : (last ?? opening.typeArguments ?? opening.name);
  // Older versions give a dotted or namespaced name no span of its own.
  const { span, property, name } = node as Partial<HasSpan & { property: HasSpan; name: HasSpan }>;
  return (span ?? property?.span ?? name?.span) as Span;
}

/** A spread has no span, only its argument has. */
function afterClosingBrace(code: string, argumentEnd: number): number {
  // Flow's `(value: Type)` leaves more than comments behind the argument.
  return code.indexOf('}', skipTrivia(code, argumentEnd)) + 1;
}
