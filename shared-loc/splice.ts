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

/** Inserts text and touches nothing else. The map has a segment for every token. */
export function splice(code: string, insertions: Insertion[], sourceName: string): StampResult {
  const mappings = encodeMappings(code, insertions);
  return {
    code: insertAll(code, insertions),
    map: { version: 3, sources: [sourceName], sourcesContent: [code], names: [], mappings },
  };
}
