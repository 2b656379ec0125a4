import type { DefaultTreeAdapterTypes as Tree } from 'parse5';
import { entry, UNKNOWN, type Entry, type Expr } from '../shared-loc/flow/expr.ts';
import type { Flow } from '../shared-loc/flow/flow.ts';
import { inRow, textIn } from '../shared-loc/flow/single-file.ts';
import type { Attribute, Range } from '../shared-loc/tag.ts';
import { elementsIn, parseHtml } from './parse.ts';
import { findPlaceholders, splitterFor } from './placeholders.ts';
import { readPageTags } from './read-tags.ts';
import { RAW_TEXT } from './syntax.ts';

const VALUE = /^([^=]+=\s*(["']?))([^]*)\2$/;

/** A page computes nothing that we follow: its words are its texts and values, around the placeholders. */
export function readPageFlow(flow: Flow): void {
  const { code, source } = flow;
  const holes = findPlaceholders(code);
  const split = splitterFor(holes);
  const tags = new Map(readPageTags(code, source).map((tag) => [tag.start, tag]));
  const withHoles = (range: Range, read: (piece: Range) => Expr[]) =>
    split(range).flatMap((piece, index) => [...(index > 0 ? [UNKNOWN] : []), ...read(piece)]);

  function attributeOf({ name, start, end }: Attribute): Entry[] {
    const [, before = '', , value] = VALUE.exec(code.slice(start, end)) ?? [];
    if (!value) return [];
    const range = { start: start + before.length, end: start + before.length + value.length };
    const parts = withHoles(range, (piece) =>
      piece.start < piece.end ? [flow.addMarkupText(piece, 'attribute')] : [],
    );
    return [entry(name.toLowerCase(), inRow(parts))];
  }

  function partsOf({ nodeName, sourceCodeLocation: place }: Tree.ChildNode): Expr[] {
    if (!place) return [];
    const range = { start: place.startOffset, end: place.endOffset };
    if (nodeName === '#text') return withHoles(range, (piece) => textIn(flow, piece));
    const child = flow.tags.get(range.start);
    return child ? [child] : [];
  }

  // Backwards, a tag comes after all that is in it.
  for (const element of [...elementsIn(parseHtml(code, { holes }))].reverse()) {
    const tag = tags.get(element.sourceCodeLocation?.startOffset ?? -1);
    if (!tag) continue;
    const parts = RAW_TEXT.test(tag.name) ? [] : element.childNodes.flatMap(partsOf);
    // Of a repeated attribute, browsers keep the first.
    const props = tag.attributes.flatMap(attributeOf).reverse();
    if (parts.length > 0) props.push(entry('children', inRow(parts)));
    flow.addTag({ start: tag.start, name: tag.name, isElement: tag.kind === 'element' }, props);
  }
}
