import { readdirSync, statSync, type BigIntStats, type Dirent } from 'node:fs';
import { MOST_CHARACTERS } from '../../shared-loc/limits.ts';
import { readSaved } from '../../shared-loc/origin.ts';
import { isLocalPath } from '../workspace.ts';

const MOST_KEPT = 500;
/** A file system's clock can be this coarse, and then give two saves the same time. */
const TICK_MS = 20;

interface Kept<T> {
  state: string;
  basis: unknown;
  /** The file's text, while its time can't yet tell one save from the next. */
  young: string | undefined;
  made: T;
}

/** What was made of each file, for as long as the file stays the same. */
export class FileCache<T> {
  readonly #kept = new Map<string, Kept<T>>();

  /**
   * Gives `undefined` for what is no file, or too large.
   * @param basis What `make` uses beside the text.
   */
  read(path: string, make: (text: string) => T, basis?: unknown): T | undefined {
    const stats = statsOf(path);
    if (!stats?.isFile() || stats.size > MOST_CHARACTERS) return undefined;
    const state = `${stats.ino} ${stats.size} ${stats.ctimeNs}`;
    let kept = this.#kept.get(path);
    if (kept?.basis !== basis) kept = undefined;
    if (kept?.state !== state || kept.young !== undefined) {
      const isYoung = Date.now() - Number(stats.ctimeMs) < TICK_MS;
      const text = readSaved(path) ?? '';
      const made = kept?.young === text ? kept.made : make(text);
      kept = { state, basis, made, young: isYoung ? text : undefined };
    }
    this.#kept.delete(path);
    this.#kept.set(path, kept);
    if (this.#kept.size > MOST_KEPT) this.#kept.delete(this.#kept.keys().next().value as string);
    return kept.made;
  }
}

/** Gives `undefined` for any path that can't or mustn't be looked at. */
export function statsOf(path: string): BigIntStats | undefined {
  try {
    return isLocalPath(path) ? statSync(path, { throwIfNoEntry: false, bigint: true }) : undefined;
  } catch {
    return undefined;
  }
}

/** Gives none for what is no folder, or can't be read. */
export function entriesOf(folder: string): Dirent[] {
  try {
    return statsOf(folder) ? readdirSync(folder, { withFileTypes: true }) : [];
  } catch {
    return [];
  }
}
