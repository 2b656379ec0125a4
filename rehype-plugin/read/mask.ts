// Hosts know more syntax than our parser. Spaces take its place, which keeps every offset.

import { readToken } from './openings.ts';
import type { Flavor } from './page.ts';

const FRONT_MATTER = /^\uFEFF?(---|\+\+\+)\w*[ \t]*\r?\n(?:[^]*?\n)??\1[ \t]*(?=\r?\n|$)/;
/** A line that opens or closes an admonition. */
const CONTAINER = /^[ \t]*:{3,}.*/gm;
const HEADING_ID = /(?<=^#{1,6} .*)\{#[^\s{}]+}(?=[ \t]*$)/gm;
/** Docusaurus takes these in MDX. One with a backtick can be two code samples' halves. */
const COMMENT = /<!--[^`]*?-->/g;

const blank = (text: string) => text.replace(/[^\r\n]/g, ' ');

export function withoutFrontMatter(text: string): string {
  return text.replace(FRONT_MATTER, blank);
}

export function mask(text: string, flavor: Flavor): string {
  const body = withoutFrontMatter(text).replace(CONTAINER, blank);
  if (flavor === 'plain') return body;
  const plain = body.replace(HEADING_ID, blank);
  return flavor === 'mdx' ? plain.replace(COMMENT, blank) : withPlainTags(plain);
}

/** CommonMark takes a tag for text if it has `@click`, an expression, or a dot in its name. */
function withPlainTags(text: string): string {
  let masked = '';
  for (const { index } of text.matchAll(/(?<!\\)</g)) {
    const token = index >= masked.length && readToken(text, index);
    // What runs over a fence, or out of a code span, is no tag.
    if (!token || /```|~~~|^[^"'{]*`/.test(text.slice(index, token.end))) continue;
    const opening = `<${token.type === 'close' ? '/' : ''}${token.name.replace(/[\W_]/g, '-')}`;
    masked += `${text.slice(masked.length, index)}${opening.padEnd(token.end - index - 1)}>`;
  }
  return masked + text.slice(masked.length);
}
