import { existsSync } from 'node:fs';
import { insertAll, mapOf, type Insertion, type StampResult } from '../shared-loc/splice.ts';
import { findInsertions } from '../shared-loc/stamp-text.ts';
import type { Stamper } from '../shared-loc/stamper.ts';
import { readSvelteTags } from '../svelte-preprocess/read-tags.ts';
import { readJsxToStamp } from '../swc-transform/read-tags.ts';
import { SVELTE_FILE } from './module-id.ts';

/** Stamps a bundler's module, in a language whose stamps go into the text. */
export function stampModule(
  stamper: Stamper,
  code: string,
  path: string,
  enabledByDefault = true,
): StampResult | null {
  const insertions = insertionsForModule(stamper, code, path, enabledByDefault);
  if (insertions.length === 0) return null;
  // Vite takes a source for a path and not a URL, so nothing in it is escaped.
  return { code: insertAll(code, insertions), map: mapOf(code, insertions, path) };
}

/** What `stampModule` would insert, for the hosts that leave it to us to chain maps. */
export function insertionsForModule(
  stamper: Stamper,
  code: string,
  path: string,
  enabledByDefault = true,
): Insertion[] {
  const read = SVELTE_FILE.test(path) ? readSvelteTags : readJsxToStamp;
  return findInsertions(stamper, savedOnly(read), code, path, enabledByDefault);
}

/** A plugin's generated module can have a name like a file's, and has no place to point at. */
function savedOnly(read: typeof readJsxToStamp): typeof readJsxToStamp {
  return (code, source, stamper) => (existsSync(source.path) ? read(code, source, stamper) : []);
}
