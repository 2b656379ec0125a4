import {
  decodedMappings,
  encodedMappings,
  FlattenMap,
  presortedDecodedMap,
  type SourceMapSegment,
} from '@jridgewell/trace-mapping';
import type { Insertion } from './mappings.ts';

/** Another tool's map. Its other fields pass through as they are. */
export interface EarlierMap {
  sources: (string | null)[];
  sourceRoot?: string;
  mappings: string;
}

const LINE_END = /\r\n|[\r\n\u2028\u2029]/g;

/**
 * Makes a map of `code` true of `code` with its insertions. Only generated columns move, so the map
 * keeps every source, name and segment. Gives `undefined` for what is no map.
 * @param given An object or its JSON.
 */
export function shiftMap(
  given: unknown,
  code: string,
  insertions: Insertion[],
): EarlierMap | undefined {
  try {
    const map = typeof given === 'string' ? (JSON.parse(given) as object) : (given as object);
    const traced = new FlattenMap(map as ConstructorParameters<typeof FlattenMap>[0]);
    const byLine = insertionsByLine(code, insertions);
    const lines = decodedMappings(traced).map((line, index) => shiftLine(line, byLine.get(index)));
    const mappings = encodedMappings(
      presortedDecodedMap({ version: 3, sources: [], names: [], mappings: lines }),
    );
    if (!('sections' in map)) return { ...(map as EarlierMap), mappings };
    const { version, sources, sourcesContent, names, ignoreList } = traced;
    return { ...{ version, sources, sourcesContent, names, ignoreList }, mappings };
  } catch {
    // What to make of a broken map is the host's business.
    return undefined;
  }
}

/** In the result, `at` is a column. */
function insertionsByLine(code: string, insertions: Insertion[]): Map<number, Insertion[]> {
  const starts = [0, ...Array.from(code.matchAll(LINE_END), (end) => end.index + end[0].length)];
  const byLine = new Map<number, Insertion[]>();
  let line = 0;
  for (const { at, text } of insertions) {
    while ((starts[line + 1] ?? Infinity) <= at) line++;
    if (!byLine.has(line)) byLine.set(line, []);
    byLine.get(line)?.push({ at: at - (starts[line] as number), text });
  }
  return byLine;
}

function shiftLine(segments: SourceMapSegment[], insertions: Insertion[] = []): SourceMapSegment[] {
  let next = 0;
  let shift = 0;
  return segments.map(([column, ...origin]) => {
    while ((insertions[next]?.at ?? Infinity) <= column)
      shift += (insertions[next++] as Insertion).text.length;
    return [column + shift, ...origin] as SourceMapSegment;
  });
}
