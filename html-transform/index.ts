import type { Options } from '../shared-loc/options.ts';
import type { SourceMap, StampResult } from '../shared-loc/splice.ts';
import { stampDirectly } from '../shared-loc/stamp-text.ts';
import { readLitToStamp } from './lit/read-tags.ts';
import { readPageTags } from './read-tags.ts';

export type { Options, SourceMap, StampResult };

/** Stamps the tags of an HTML page and touches nothing else. Gives `null` when nothing changes. */
export function stampHtml(code: string, filename: string, options?: Options): StampResult | null {
  return stampDirectly(readPageTags, code, filename, options);
}

/** Stamps the Lit templates in a module and touches nothing else. Gives `null` when nothing changes. */
export function stampLit(code: string, filename: string, options?: Options): StampResult | null {
  return stampDirectly(readLitToStamp, code, filename, options);
}
