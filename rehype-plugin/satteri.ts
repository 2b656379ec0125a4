// Sätteri keeps its tree in native memory. A plugin is shown single nodes, and asks for changes.

import { fileURLToPath } from 'node:url';
import { bomLength, lineStarts } from '../shared-loc/positions.ts';
import { byteOffsets } from '../shared-loc/script/byte-offsets.ts';
import { insertAll } from '../shared-loc/splice.ts';
import type { Range } from '../shared-loc/tag.ts';
import { firstText, type HandedPage } from './handed-page.ts';
import { asMarkup } from './saved-page.ts';

interface Point {
  offset?: number;
  line: number;
  column: number;
}

interface Node {
  type: string;
  tagName?: string;
  name?: string | null;
  value?: string;
  children?: Node[];
  position?: { start: Point; end: Point };
}

/** Early versions have `setProperty` for all three. */
interface Context {
  source: string;
  fileURL?: URL;
  setProperty(node: Node, name: string, value: string): void;
  setAttribute?(node: Node, name: string, value: string): void;
  setField?(node: Node, name: string, value: string): void;
}

/** Gives the page whose stamps a file gets, given the text that Sätteri has parsed. */
export type OpenPage = (path: string, handed: string) => HandedPage | undefined;

/** Makes an entry for `hastPlugins`. Sätteri calls it once for each file. */
export function createSatteriPlugin(open: OpenPage): () => object {
  return () => {
    let opened: { page?: HandedPage; offsetOf: OffsetOf } | undefined;
    const visitor =
      (stamp: (node: Node, range: Range, page: HandedPage, context: Context) => unknown) =>
      (node: Node, context: Context) => {
        const { fileURL } = context;
        opened ??= {
          page: fileURL && open(fileURLToPath(fileURL), context.source),
          offsetOf: offsetsIn(context.source),
        };
        const [start, end] = [node.position?.start, node.position?.end].map(opened.offsetOf);
        if (!opened.page || start === undefined || end === undefined) return undefined;
        return stamp(node, { start, end }, opened.page, context);
      };
    const tags = { filter: [], visit: visitor(stampTag) };
    const scripts = visitor(stampScript);
    return {
      name: 'locstamp',
      options: { position: true },
      element: tags,
      mdxJsxFlowElement: tags,
      mdxJsxTextElement: tags,
      raw: visitor(stampRaw),
      mdxFlowExpression: scripts,
      mdxTextExpression: scripts,
      mdxjsEsm: scripts,
    };
  };
}

type OffsetOf = (point: Point | undefined) => number | undefined;

/** Before 0.10, offsets count bytes. After any text that is not ASCII, they then lie past line and column. */
function offsetsIn(source: string): OffsetOf {
  const text = source.slice(bomLength(source));
  const [starts, fromBytes] = [lineStarts(text), byteOffsets(text)];
  return (point) => {
    if (point?.offset === undefined) return undefined;
    const { offset, line, column } = point;
    return offset > (starts[line - 1] ?? Infinity) + column - 1 ? fromBytes(offset) : offset;
  };
}

function stampTag(node: Node, range: Range, page: HandedPage, context: Context): void {
  const place = { name: node.tagName ?? node.name ?? '', ...range, text: firstText(node) };
  for (const { name, value } of page.attributesAt(place)) {
    if (node.type !== 'element' && context.setAttribute) context.setAttribute(node, name, value);
    else context.setProperty(node, name, value);
  }
}

function stampRaw({ value = '' }: Node, range: Range, page: HandedPage): Node | undefined {
  const stamped = page.stampHtml(value, range);
  return stamped === value ? undefined : { type: 'raw', value: stamped };
}

/** A script comes as text, without its margin. Its nth `<` is still the nth that is written. */
function stampScript(node: Node, { start, end }: Range, page: HandedPage, context: Context): void {
  const { value = '' } = node;
  const handed = context.source.slice(bomLength(context.source));
  const anglesIn = (text: string) => [...text.matchAll(/<([\w.:-]*)/g)];
  const [ours, written] = [anglesIn(value), anglesIn(handed.slice(start, end))];
  if (ours.join() !== written.join()) return;
  const insertions = ours.map(({ 0: opening, 1: name = '', index }, nth) => ({
    at: index + opening.length,
    text: asMarkup(page.attributesAt({ name, start: start + (written[nth]?.index ?? NaN) })),
  }));
  const stamped = insertAll(value, insertions);
  if (stamped !== value)
    (context.setField ?? context.setProperty).call(context, node, 'value', stamped);
}
