import { digest } from './digest.ts';
import { countUpTo } from './positions.ts';

const DIGITS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
/** 53 bits. No base64 has this length, so `decode` can never take an ID for a location. */
const LENGTH = 9;

export function isId(value: string): boolean {
  return value.length === LENGTH && /^[\da-z]+$/i.test(value);
}

export interface SavedTag {
  name: string;
  /** In the saved text. */
  offset: number;
}

/**
 * The IDs of a file's tags, given in source order. An ID stands for "the nth `<name` of this file".
 * Counting in the saved text gives every compiler the same answer, whatever part of it they see.
 */
export function idsOf(file: string, saved: string, tags: SavedTag[]): string[] {
  const openings = new Map<string, number[]>();
  for (const { 1: name = '', index } of saved.matchAll(/<\s*([^\s/<>\\{]+)/g)) {
    openings
      .set(name, openings.get(name) ?? [])
      .get(name)
      ?.push(index);
  }
  // For tags that the search cannot see, as in Pug.
  const unseen = new Map<string, number>();
  return tags.map(({ name, offset }) => {
    const offsets = openings.get(name) ?? [];
    const nth = countUpTo(offsets, offset);
    if (offsets[nth - 1] === offset) return toId(`${file}\0${name}\0${nth}`);
    unseen.set(name, (unseen.get(name) ?? 0) + 1);
    return toId(`${file}\0${name}\0-${unseen.get(name)}`);
  });
}

function toId(text: string): string {
  let value = digest(text).readBigUInt64BE();
  let id = '';
  for (; id.length < LENGTH; value /= 62n) id += DIGITS[Number(value % 62n)];
  return id;
}

/** Notices when two tags get one ID. A file's entries are replaced when it is stamped again. */
export class IdRegister {
  readonly #owners = new Map<string, string>();
  readonly #byFile = new Map<string, string[]>();

  /** Gives the index of the first ID that another tag has too, with that tag's file. */
  enter(file: string, ids: string[]): { index: number; otherFile: string } | undefined {
    for (const id of this.#byFile.get(file) ?? [])
      if (this.#owners.get(id) === file) this.#owners.delete(id);
    this.#byFile.set(file, ids);
    let clash;
    for (const [index, id] of ids.entries()) {
      const otherFile = this.#owners.get(id);
      if (otherFile === undefined) this.#owners.set(id, file);
      else clash ??= { index, otherFile };
    }
    return clash;
  }
}
