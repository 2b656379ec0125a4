import { ESCAPE, unescapeLiteral } from '../../shared-loc/markup/literal.ts';
import { countUpTo } from '../../shared-loc/positions.ts';
import type { Range } from '../../shared-loc/tag.ts';
import type { Template } from './script.ts';

/** A template as the browser's parser gets it: without escapes, and with a filler for each expression. */
export class Markup {
  readonly as: 'fragment' | 'svg';
  /** Where the fillers stand in `text`. Each is one character. */
  readonly holes: number[] = [];
  text = '';
  /** From each of these offsets in `text` on, the file runs alongside from the same place in `#inFile`. */
  readonly #inText: number[] = [];
  readonly #inFile: number[] = [];

  constructor(code: string, { pieces, isForeign, takesTagNames }: Template) {
    this.as = isForeign ? 'svg' : 'fragment';
    for (const [index, piece] of pieces.entries()) {
      const written = code.slice(piece.start, piece.end);
      // Lit does the same, so that the slash is no part of an unquoted value.
      if (index > 0 && written.startsWith('/>')) this.#add(' ', piece.start);
      this.#addPiece(written, piece.start);
      if (index === pieces.length - 1) break;
      this.holes.push(this.text.length);
      // A name starts with a letter.
      this.#add(takesTagNames && /<\/?$/.test(written.slice(-2)) ? 'x' : '_', piece.end);
    }
  }

  /** The file's offset for one in `text`. */
  toOffset(at: number): number {
    const index = countUpTo(this.#inText, at) - 1;
    return (this.#inFile[index] ?? 0) + at - (this.#inText[index] ?? 0);
  }

  toRange({ start, end }: Range): Range {
    return { start: this.toOffset(start), end: this.toOffset(end) };
  }

  /** The numbers of the expressions in a range of `text`. */
  holesIn({ start, end }: Range): number[] {
    const first = countUpTo(this.holes, start - 1);
    return Array.from({ length: countUpTo(this.holes, end - 1) - first }, (_, nth) => first + nth);
  }

  #addPiece(written: string, start: number): void {
    let done = 0;
    for (const { 0: escape, index } of written.matchAll(ESCAPE)) {
      this.#add(written.slice(done, index), start + done);
      this.#add(unescapeLiteral(escape), start + index);
      done = index + escape.length;
    }
    this.#add(written.slice(done), start + done);
  }

  #add(text: string, from: number): void {
    this.#inText.push(this.text.length);
    this.#inFile.push(from);
    this.text += text;
  }
}
