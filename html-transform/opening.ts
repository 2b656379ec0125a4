// parse5 knows where a tag is, yet gives no place to a repeated attribute, and a short one to an
// attribute that touches the next. These are the HTML standard's rules for the inside of a tag.

import type { Attribute, Range, Tag } from '../shared-loc/tag.ts';

const NAME = /^<([^ \t\n\f\r/>]*)/;
const ATTRIBUTE =
  /([^ \t\n\f\r/>][^ \t\n\f\r/>=]*)(?:[ \t\n\f\r]*=[ \t\n\f\r]*("[^"]*"|'[^']*'|[^ \t\n\f\r>]*))?/g;

/** @param opening From a tag's `<` to just after its `>`. */
export function readOpening(
  code: string,
  opening: Range,
): Pick<Tag, 'name' | 'attributes' | 'insertAt'> {
  const name = NAME.exec(code.slice(opening.start, opening.end))?.[1] ?? '';
  const nameEnd = opening.start + 1 + name.length;
  const attributes: Attribute[] = [];
  let insertAt = nameEnd;
  for (const match of code.slice(nameEnd, opening.end).matchAll(ATTRIBUTE)) {
    const start = nameEnd + match.index;
    const end = start + match[0].length;
    attributes.push({ name: match[1] ?? '', start, end });
    // After `alt=`, a stamp would be the value.
    if (match[2] !== '') insertAt = end;
  }
  return { name, attributes, insertAt };
}
