// Keeps what a parser found from one start of a dev server to the next. An entry depends on nothing
// but a text, and serves only that same text, so it cannot be stale: options, the saved file and the
// project are looked at anew each time.

import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { digestAs } from './digest.ts';
import { VERSION } from './version.ts';

export class ParseCache {
  readonly #folder: string;
  /** A checkout's builds all have one version. */
  readonly #build = `${VERSION} ${builtAt()}`;
  #hasFolder = false;

  constructor(folder: string) {
    this.#folder = folder;
  }

  /** What `parse` gives, which must be plain data. A file has one entry, for its latest text. */
  recall<T>(path: string, code: string, parse: () => T | undefined): T | undefined {
    const file = join(this.#folder, digestAs('hex', path).slice(0, 32));
    const key = digestAs('hex', `${this.#build}\0${path}\0${code}`);
    const known = readEntry<T>(file, key);
    if (known) return known;
    const found = parse();
    if (found) this.#write(file, key + JSON.stringify(found));
    return found;
  }

  #write(file: string, entry: string): void {
    try {
      if (!this.#hasFolder) mkdirSync(this.#folder, { recursive: true });
      writeFileSync(file, entry);
      this.#hasFolder = true;
    } catch {
      // The folder is read-only, or was just removed. The file is then parsed again next time.
      this.#hasFolder = false;
    }
  }
}

function readEntry<T>(file: string, key: string): T | undefined {
  // Far cheaper than the error of a failed read.
  if (!existsSync(file)) return undefined;
  try {
    const entry = readFileSync(file, 'utf8');
    return entry.startsWith(key) ? (JSON.parse(entry.slice(key.length)) as T) : undefined;
  } catch {
    // A write was cut short, or two servers wrote at once.
    return undefined;
  }
}

function builtAt(): number {
  // In the CommonJS bundles, this is a path.
  const url = import.meta.url;
  try {
    return statSync(url.startsWith('file:') ? new URL(url) : url).mtimeMs;
  } catch {
    // It stands in a package manager's archive, where the version tells all.
    return 0;
  }
}
