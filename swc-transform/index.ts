import type { Options } from '../shared-loc/options.ts';
import type { SourceMap, StampResult } from '../shared-loc/splice.ts';
import { stampDirectly } from '../shared-loc/stamp-text.ts';
import { readJsxToStamp } from './read-tags.ts';

export type { Options, SourceMap, StampResult };

/** Stamps the JSX in `code` and touches nothing else. Gives `null` when nothing changes. */
export function stampJsx(code: string, filename: string, options?: Options): StampResult | null {
  return stampDirectly(readJsxToStamp, code, filename, options);
}
