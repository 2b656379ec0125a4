import { win32 } from 'node:path';
import { isDevelopment, readOptions, type Options } from '../shared-loc/options.ts';
import { insertAll, mapOf, type StampResult } from '../shared-loc/splice.ts';
import { findInsertions } from '../shared-loc/stamp-text.ts';
import { Stamper } from '../shared-loc/stamper.ts';
import { readSvelteTags } from './read-tags.ts';

export type { Options };

export interface Preprocessor {
  name: string;
  markup(input: { content: string; filename?: string }): StampResult | undefined;
}

/**
 * These tools run preprocessors with `NODE_ENV` unset or `development`, yet serve no page:
 * stamps would end up in a published library, or shift the columns of diagnostics.
 */
const OFFLINE_TOOL =
  /(?:^|[\\/])(?:svelte-(?:package|check|language-server)|svelteserver|@sveltejs[\\/]package)(?:\.\w+|[\\/](?:bin|src|dist)[\\/].*)?$/;

/** The Svelte preprocessor. It can stand anywhere in the `preprocess` list. */
export function locstamp(options?: Options): Preprocessor {
  const stamper = new Stamper(readOptions(options));
  return {
    name: 'locstamp',
    markup({ content, filename }) {
      const servesPages = isDevelopment() && !OFFLINE_TOOL.test(process.argv[1] ?? '');
      const insertions = findInsertions(stamper, readSvelteTags, content, filename, servesPages);
      if (!filename || insertions.length === 0) return undefined;
      // Svelte follows a map to the one before it only from the file's base name, unescaped.
      // It cuts that name at either kind of slash, on every system.
      const map = mapOf(content, insertions, win32.basename(filename));
      return { code: insertAll(content, insertions), map };
    },
  };
}

export default locstamp;
