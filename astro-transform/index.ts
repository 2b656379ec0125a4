import type { Options } from '../shared-loc/options.ts';
import type { StampResult } from '../shared-loc/splice.ts';
import { stampDirectly } from '../shared-loc/stamp-text.ts';
import { readAstroTags } from './read-tags.ts';

/** Stamps the tags of an `.astro` file and touches nothing else. Gives `null` when nothing changes. */
export function stampAstro(code: string, filename: string, options?: Options): StampResult | null {
  return stampDirectly(readAstroTags, code, filename, options);
}
