import { existsSync } from 'node:fs';
import { encodeMappings, type Insertion } from './mappings.ts';

export type { Insertion };

export interface SourceMap {
  version: number;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

export interface StampResult {
  code: string;
  map: SourceMap;
}

/** @param insertions In the order of the text. */
export function insertAll(code: string, insertions: Insertion[]): string {
  let output = '';
  let done = 0;
  for (const { at, text } of insertions) {
    output += code.slice(done, at) + text;
    done = at;
  }
  return output + code.slice(done);
}

/** Inserts text and touches nothing else, for a caller that reads `sources` as URLs. */
export function splice(code: string, insertions: Insertion[], filename: string): StampResult {
  return { code: insertAll(code, insertions), map: mapOf(code, insertions, asUrl(filename)) };
}

/**
 * The map of `insertAll`'s result, with a segment for every token.
 * @param source The file as the reader of the map names it. Hosts chain maps by comparing names.
 */
export function mapOf(code: string, insertions: Insertion[], source: string): SourceMap {
  const mappings = encodeMappings(code, insertions);
  return { version: 3, sources: [source], sourcesContent: [code], names: [], mappings };
}

/** Escapes only what a URL would misread. A bundler's query stays a query. */
export function asUrl(filename: string): string {
  const queryAt = filename.search(/(?<=\.\w+)\?/);
  const end = queryAt < 0 || existsSync(filename) ? filename.length : queryAt;
  return filename.slice(0, end).replace(/[#?%\t\r\n]/g, encodeURIComponent) + filename.slice(end);
}
