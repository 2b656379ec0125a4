import { existsSync } from 'node:fs';
import { insertAll, mapOf, type Insertion, type StampResult } from '../shared-loc/splice.ts';
import { findInsertions, type Reader } from '../shared-loc/stamp-text.ts';
import type { Stamper } from '../shared-loc/stamper.ts';
import type { SourceModule } from './module-id.ts';

/** Stamps a bundler's module, in a language whose stamps go into the text. */
export function stampModule(
  stamper: Stamper,
  code: string,
  module: SourceModule,
): StampResult | null {
  const insertions = insertionsForModule(stamper, code, module);
  if (insertions.length === 0) return null;
  // Vite takes a source for a path and not a URL, so nothing in it is escaped.
  return { code: insertAll(code, insertions), map: mapOf(code, insertions, module.path) };
}

/** What `stampModule` would insert, for the hosts that leave it to us to chain maps. */
export function insertionsForModule(
  stamper: Stamper,
  code: string,
  { path, read, clue }: SourceModule,
  enabledByDefault = true,
): Insertion[] {
  if (clue && !clue.test(code)) return [];
  return findInsertions(stamper, savedOnly(read), code, path, enabledByDefault);
}

/** A plugin's generated module can have a name like a file's, and has no place to point at. */
function savedOnly(read: Reader): Reader {
  return (code, source, stamper) => (existsSync(source.path) ? read(code, source, stamper) : []);
}
