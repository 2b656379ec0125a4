import MagicString from 'magic-string';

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

export interface Insertion {
  at: number;
  text: string;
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
  const output = new MagicString(code);
  for (const { at, text } of insertions) output.appendLeft(at, text);
  const { mappings } = output.generateMap({ hires: 'boundary' });
  return {
    code: output.toString(),
    map: { version: 3, sources: [sourceName], sourcesContent: [code], names: [], mappings },
  };
}
