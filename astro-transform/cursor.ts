import type { Range } from '../shared-loc/tag.ts';

const SPACE = /\s*/y;

/** A place in a text, which moves on only over what it is told to expect. */
export class Cursor {
  readonly #text: string;
  at = 0;

  constructor(text: string) {
    this.#text = text;
  }

  /** The first place from here on that holds no space. */
  get next(): number {
    return this.#pastSpace(this.at);
  }

  /** Moves past `expected` if that comes next. A parser can change its space and its case. */
  skip(expected: string): boolean {
    let at = this.at;
    for (const [word] of expected.matchAll(/\S+/g)) {
      for (const char of this.#text.startsWith(word, this.#pastSpace(at)) ? [word] : word) {
        at = this.#pastSpace(at) + char.length;
        const found = this.#text.slice(at - char.length, at);
        if (found !== char && found.toLowerCase() !== char.toLowerCase()) return false;
      }
    }
    this.at = at;
    return true;
  }

  /** @param pattern A sticky one. */
  match(pattern: RegExp): Range | undefined {
    const start = (pattern.lastIndex = this.next);
    return pattern.test(this.#text) ? { start, end: (this.at = pattern.lastIndex) } : undefined;
  }

  /** Reads from each of the places, until that gives something. If none does, it stays where it was. */
  tryAt<T>(places: number[], read: (start: number) => T | false | undefined): T | undefined {
    const before = this.at;
    for (const place of places) {
      const found = place >= 0 && read((this.at = place));
      if (found) return found;
    }
    this.at = before;
    return undefined;
  }

  #pastSpace(from: number): number {
    SPACE.lastIndex = from;
    return SPACE.test(this.#text) ? SPACE.lastIndex : from;
  }
}
