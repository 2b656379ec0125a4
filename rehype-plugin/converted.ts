// markdown-it and mdsvex tell no columns. Their elements are found in the saved file by their names
// and their words, which needs no help from the converter.

import { DEFAULT_ATTRIBUTE } from '../shared-loc/browser/location.ts';
import { readSaved } from '../shared-loc/origin.ts';
import { countUpTo } from '../shared-loc/positions.ts';
import type { Insertion } from '../shared-loc/splice.ts';
import type { Stamper } from '../shared-loc/stamper.ts';
import { isDomName } from '../shared-loc/dom-names.ts';
import type { Attribute, Range } from '../shared-loc/tag.ts';
import { pairUp, type Keyed } from './pair.ts';
import { pairTokens, readTokens, type Token } from './read/openings.ts';
import type { Page, PageTag } from './read/page.ts';
import { asMarkup, lettersOf, stampSaved } from './saved-page.ts';

export interface Converted {
  insertions: Insertion[];
  /** The components that a layout has put in the place of elements, in their order. */
  calls: { name: string; start: number | undefined }[];
}

interface Element extends Range {
  name: string;
  attributes: Attribute[];
}

interface Text {
  start: number;
  letters: string;
}

/** How mdsvex and mdsx call the component that a layout exports under an element's name. */
const LAYOUT_PREFIX = /^(?:Components|MDSX__Component)\.(?=[a-z])/;
const BLOCK =
  /^(?:p|div|h\d|[uo]l|li|pre|blockquote|hr|t(?:able|head|body|[rhd])|details|summary)$/;
/** Converters give these attributes of their own. Any other tag is also known by those it has. */
const FROM_MARKS =
  /^(?:p|h\d|[uo]l|li|pre|code|blockquote|[bh]r|t(?:able|head|body|[rhd])|a|img|em|strong|del|s)$/;
const MOST_LETTERS = 200;

/** @param code The component that a converter has made of the Markdown file. */
export function stampConverted(
  stamper: Stamper,
  code: string,
  filename: string,
  flavor: 'vue' | 'svelte',
): Converted {
  const converted: Converted = { insertions: [], calls: [] };
  const source = stamper.accept(filename);
  const saved = source ? readSaved(source.path) : undefined;
  if (!source || saved === undefined) return converted;
  stamper.expectUntraced(source);
  const page = stampSaved(stamper, source, saved, flavor);
  if (!page) return converted;

  const tokens = readTokens(code, { start: 0, end: code.length }, flavor === 'svelte');
  const made = pairTokens(tokens)
    .map(({ opening, closing = opening }) => {
      const name = opening.name.replace(LAYOUT_PREFIX, '');
      return { ...opening, name, end: closing.end, written: opening.name };
    })
    .filter(isElement);
  const written = page.tags.filter((tag) => isElement(tag) && !isInFootnote(tag, saved));
  const pairs = pairUp(
    keysOf(code, made, textsBetween(code, tokens)),
    keysOf(saved, written, textsOf(saved, page)),
  );
  const { attribute = DEFAULT_ATTRIBUTE } = stamper.options;
  for (const [index, element] of made.entries()) {
    const tag = written[pairs.get(index) ?? -1];
    const stamps = tag && page.stamps.get(tag);
    if (element.written !== element.name)
      converted.calls.push({ name: element.written, start: tag?.start });
    else if (stamps && element.attributes.every(({ name }) => name !== attribute))
      converted.insertions.push({ at: element.insertAt, text: asMarkup(stamps) });
  }
  return converted;
}

function isElement({ name }: Element): boolean {
  return /^[a-z]/.test(name) && isDomName(name);
}

/** Converters move footnotes to the end. */
function isInFootnote(tag: PageTag, saved: string): boolean {
  for (let each: PageTag['parent'] = tag; each; each = each.parent)
    if (each.name === 'li' && saved.startsWith('[^', each.start)) return true;
  return false;
}

function textsOf(saved: string, { pieces }: Page): Text[] {
  return pieces
    .filter(({ kind }) => kind !== 'script')
    .map(({ start, end }) => ({ start, letters: lettersOf(saved.slice(start, end)) }));
}

function textsBetween(code: string, tokens: Token[]): Text[] {
  return tokens.map(({ end: start }, index) => {
    // For Svelte, a sample is a string of HTML.
    const text = code
      .slice(start, tokens[index + 1]?.start)
      .replace(/\{@html `([^`]*)`}/g, (_, html: string) => html.replace(/<[^<>]*>/g, ''));
    return { start, letters: lettersOf(text) };
  });
}

/** An element is known by its name and the words of its first block. Hosts add to what follows. */
function keysOf(code: string, elements: Element[], allTexts: Text[]): Keyed[] {
  const texts = allTexts.filter(({ letters }) => letters);
  const starts = texts.map(({ start }) => start);
  const edges = elements
    .flatMap(({ name, start, end }) => (BLOCK.test(name) ? [start, end] : []))
    .sort((a, b) => a - b);
  return elements.map(({ name, start, end, attributes }) => {
    const first = countUpTo(starts, start - 1);
    const blockEnd = Math.min(end, edges[countUpTo(edges, starts[first] ?? end)] ?? end);
    const words = texts.slice(first, countUpTo(starts, blockEnd - 1)).map(({ letters }) => letters);
    const set = FROM_MARKS.test(name) ? [] : attributes.map((at) => code.slice(at.start, at.end));
    const letters = lettersOf(set.join('')) + words.join('').slice(0, MOST_LETTERS);
    // markdown-it strikes through with another element than unified.
    return { key: `${name === 's' ? 'del' : name} ${letters}`, isWeak: !letters };
  });
}
