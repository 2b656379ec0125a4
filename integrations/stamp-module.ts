import { existsSync } from 'node:fs';
import type { StampResult } from '../shared-loc/splice.ts';
import { stampText } from '../shared-loc/stamp-text.ts';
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
  const read = SVELTE_FILE.test(path) ? readSvelteTags : readJsxToStamp;
  return stampText(stamper, savedOnly(read), code, path, enabledByDefault);
}

/** A plugin's generated module can have a name like a file's, and has no place to point at. */
function savedOnly(read: typeof readJsxToStamp): typeof readJsxToStamp {
  return (code, source, stamper) => (existsSync(source.path) ? read(code, source, stamper) : []);
}
