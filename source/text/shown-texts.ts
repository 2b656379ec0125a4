import { LocstampError } from '../../shared-loc/browser/error.ts';
import type { Location } from '../../shared-loc/browser/location.ts';
import type { WrittenText } from '../../shared-loc/browser/text.ts';
import type { Match } from './locate.ts';
import { describeWords } from './written.ts';

const MOST_FILES = 300;

export interface ShownText {
  match: Match;
  /** Of the file, as it was when the place was given out. */
  hash: string;
}

/**
 * The places that have been given out for words that a page shows. Only these can be changed. It
 * keeps one version of each file, since a match holds on to all that was read of it.
 */
export class ShownTexts {
  readonly #files = new Map<string, { hash: string; matches: Map<string, Match> }>();

  /** Describes a place for a page or an agent, and remembers it. */
  giveOut(match: Match): WrittenText {
    const written = describeWords(match);
    const { loc, hash } = written;
    const kept = this.#files.get(loc.file);
    const matches = kept?.hash === hash ? kept.matches : new Map<string, Match>();
    // A message that is also read as a plain string must still be written in its own syntax.
    const message = match.message ?? matches.get(keyOf(loc))?.message;
    matches.set(keyOf(loc), { ...match, message });
    this.#files.delete(loc.file);
    this.#files.set(loc.file, { hash, matches });
    if (this.#files.size > MOST_FILES)
      this.#files.delete(this.#files.keys().next().value as string);
    return written;
  }

  at(loc: Location): ShownText | undefined {
    const kept = this.#files.get(loc.file);
    const match = kept?.matches.get(keyOf(loc));
    return kept && match && { match, hash: kept.hash };
  }

  /** Refuses a file of which no page has shown a string. */
  requireFile(file: string): void {
    if (this.#files.has(file)) return;
    throw new LocstampError(
      'FORBIDDEN',
      `${file} is no component's source, and no page has shown words from it. Point at them first.`,
    );
  }
}

function keyOf({ line, column }: Location): string {
  return `${line}:${column}`;
}
