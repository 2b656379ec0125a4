import type { TagSource } from '../shared-loc/browser/protocol.ts';
import { countUpTo, lineStarts } from '../shared-loc/positions.ts';
import type { PlacedTag } from '../shared-loc/syntax.ts';
import type { Range } from '../shared-loc/tag.ts';
import type { Document } from './document.ts';
import { attributeValue, staticText } from './static-values.ts';

const LINES_BEFORE = 3;
const LINES_AFTER = 5;
/** Each way from the tag's start, for files that are one long line. */
const MOST_SNIPPET_CHARACTERS = 1000;

export function describeTag(document: Document, tag: PlacedTag): TagSource {
  const { code } = document;
  return {
    loc: document.locationOf(tag),
    name: tag.name,
    range: document.spanOf(tag),
    attributes: tag.attributes.map((attribute) => ({
      name: attribute.name,
      value: attributeValue(code, tag, attribute).value ?? null,
      range: document.spanOf(attribute),
    })),
    ...(tag.syntax.whyNoText?.('class') && { takesNoAttributes: true }),
    text: staticText(code, tag) ?? null,
    component: document.componentOf(tag)?.name ?? null,
    ...snippetAround(code, { start: tag.start, end: tag.syntax.openingEnd(code, tag) }),
    hash: document.hash,
  };
}

export function snippetAround(
  code: string,
  { start, end }: Range,
): Pick<TagSource, 'snippet' | 'snippetLine' | 'snippetMark'> {
  const starts = lineStarts(code);
  const index = countUpTo(starts, start) - 1;
  const from = Math.max(
    starts[Math.max(index - LINES_BEFORE, 0)] ?? 0,
    start - MOST_SNIPPET_CHARACTERS,
  );
  const to = Math.min(
    starts[index + LINES_AFTER + 1] ?? code.length,
    start + MOST_SNIPPET_CHARACTERS,
  );
  const upTo = (offset: number) => code.slice(from, Math.min(offset, to)).replace(/\r\n?/g, '\n');
  return {
    snippet: upTo(to).trimEnd(),
    snippetLine: countUpTo(starts, from),
    snippetMark: [upTo(start).length, upTo(end).length],
  };
}
