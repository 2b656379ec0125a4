// From a position in the text that a host has parsed to a stamp. Nothing here knows unified.

import { readSaved } from '../shared-loc/origin.ts';
import { bomLength } from '../shared-loc/positions.ts';
import { insertAll } from '../shared-loc/splice.ts';
import type { Stamper } from '../shared-loc/stamper.ts';
import type { Range } from '../shared-loc/tag.ts';
import { flavorOf } from './project.ts';
import { readTokens } from './read/openings.ts';
import type { PageTag } from './read/page.ts';
import { savedOffsets } from './saved-offsets.ts';
import { asMarkup, lettersOf, stampSaved, type Attributes, type SavedPage } from './saved-page.ts';

/** An element, as a host's tree has it. Offsets count UTF-16 units, after any byte-order mark. */
export interface Place {
  name: string;
  start: number;
  end?: number;
  /** Some of the text that it shows, which tells it from one that a plugin took from another file. */
  text?: string;
}

interface TreeNode {
  type: string;
  value?: string;
  position?: object;
  children?: TreeNode[];
}

/** For a place's `text`. Text that a plugin has added has no position. */
export function firstText(node: TreeNode): string | undefined {
  if (node.type === 'text') return node.position && node.value?.trim() ? node.value : undefined;
  for (const child of node.children ?? []) {
    const text = firstText(child);
    if (text) return text;
  }
  return undefined;
}

export class HandedPage {
  readonly #handed: string;
  readonly #saved: string;
  readonly #stamps: SavedPage['stamps'];
  readonly #byPlace = new Map<string, PageTag>();
  readonly #toSaved: (offset: number) => number | undefined;

  /**
   * Gives `undefined` for a file that gets no stamps.
   * @param handed The text that the host's positions count in.
   */
  static open(
    stamper: Stamper,
    filename: string | undefined,
    handed: string,
    enabledByDefault = true,
  ): HandedPage | undefined {
    const source = stamper.accept(filename, enabledByDefault);
    if (!source) return undefined;
    const saved = readSaved(source.path) ?? handed;
    const page = stampSaved(stamper, source, saved, flavorOf(source.path));
    return page && new HandedPage(handed.slice(bomLength(handed)), saved, page);
  }

  private constructor(handed: string, saved: string, { stamps }: SavedPage) {
    this.#handed = handed;
    this.#saved = saved;
    this.#stamps = stamps;
    this.#toSaved = savedOffsets(handed, saved);
    for (const tag of stamps.keys()) this.#byPlace.set(keyOf(tag.name, tag.start), tag);
  }

  /** The attributes for an element: none, unless the saved file makes this very element there. */
  attributesAt(place: Place): Attributes {
    const tag = this.#byPlace.get(keyOf(place.name, this.#toSaved(place.start)));
    return (tag && this.#fits(tag, place) && this.#stamps.get(tag)) || [];
  }

  /**
   * Stamps the tags in a piece of HTML that the host passes on as text.
   * @param range Where it is written. There, its lines can also have a quote's or a list's margin.
   */
  stampHtml(html: string, range: Range): string {
    const anglesIn = (text: string) => [...text.matchAll(/</g)].map(({ index }) => index);
    const written = anglesIn(this.#handed.slice(range.start, range.end));
    const starts = new Map(anglesIn(html).map((at, nth) => [at, written[nth] ?? NaN]));
    if (starts.size !== written.length) return html;
    const insertions = readTokens(html, { start: 0, end: html.length }).flatMap((token) => {
      const start = range.start + (starts.get(token.start) ?? NaN);
      const firstLine = html.slice(token.start, token.end).replace(/[\r\n][^]*/, '');
      if (token.type !== 'open' || !this.#handed.startsWith(firstLine, start)) return [];
      const missing = this.attributesAt({ name: token.name, start }).filter(({ name }) =>
        token.attributes.every((each) => each.name !== name),
      );
      return { at: token.insertAt, text: asMarkup(missing) };
    });
    return insertAll(html, insertions);
  }

  #fits(tag: PageTag, { end, text = '' }: Place): boolean {
    const written = this.#saved.slice(tag.start, tag.end);
    // Parsers disagree on where a written tag ends if it is not closed.
    const savedEnd = end === undefined || tag.form !== 'marks' ? undefined : this.#toSaved(end);
    if (savedEnd !== undefined && this.#saved.slice(tag.start, savedEnd).trim() !== written.trim())
      return false;
    const isUnclosed = tag.form !== 'marks' && !tag.content;
    return isUnclosed || /&#?\w+;/.test(written) || holds(lettersOf(written), lettersOf(text));
  }
}

/** HTML parsers fold the case of a name. */
function keyOf(name: string, start: number | undefined): string {
  return `${start} ${name.toLowerCase()}`;
}

/** Whether all of `letters` stand in `written`, in their order. */
function holds(written: string, letters: string): boolean {
  let at = 0;
  return [...letters].every((letter) => (at = written.indexOf(letter, at) + 1) > 0);
}
