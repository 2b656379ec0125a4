import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { shiftMap, type EarlierMap } from '../shared-loc/shift-map.ts';
import { insertAll, type Insertion } from '../shared-loc/splice.ts';

const MAP_COMMENT = /\/\/[#@] *sourceMappingURL=(\S+)|\/\*[#@] *sourceMappingURL=([^\s*]+)\s*\*\//g;
const COMMENTS = /\/\/.*|\/\*[^]*?\*\//g;
const DATA_URL = /^data:[^,]*?(;base64)?,(.*)/;
const ABSOLUTE_URL = /^(?:\/|[a-z][\w+.-]*:)/i;

export function mapComment(map: object): string {
  const data = Buffer.from(JSON.stringify(map)).toString('base64');
  return `//# sourceMappingURL=data:application/json;base64,${data}`;
}

/**
 * For a generated file that names its own map: the text with its insertions, and with that map
 * shifted to fit and inlined. Gives `undefined` when the file names no map that can be read.
 */
export function insertUnderOwnMap(
  code: string,
  insertions: Insertion[],
  path: string,
): string | undefined {
  const comment = [...code.matchAll(MAP_COMMENT)].at(-1);
  if (!comment) return undefined;
  const after = code.slice(comment.index + comment[0].length);
  // With code after it, this may well be the text of a string.
  if (after.replace(COMMENTS, '').trim()) return undefined;
  const url = (comment[1] ?? comment[2]) as string;
  const text = readMap(url, path);
  const map = text && shiftMap(text, code, insertions);
  if (!map) return undefined;
  const stamped = insertAll(code.slice(0, comment.index), insertions);
  return `${stamped}${after}\n${mapComment(DATA_URL.test(url) ? map : movedFrom(url, map))}`;
}

function readMap(url: string, path: string): string | undefined {
  try {
    const [, isBase64, data] = DATA_URL.exec(url) ?? [];
    if (data === undefined) return readFileSync(new URL(url, pathToFileURL(path)), 'utf8');
    return isBase64 ? Buffer.from(data, 'base64').toString() : decodeURIComponent(data);
  } catch {
    return undefined;
  }
}

/** Sources count from where their map is, and an inlined one is where its file is. */
function movedFrom(url: string, map: EarlierMap): EarlierMap {
  const folder = url.slice(0, url.lastIndexOf('/') + 1);
  const move = (source: string) => (ABSOLUTE_URL.test(source) ? source : folder + source);
  return map.sourceRoot
    ? { ...map, sourceRoot: move(map.sourceRoot) }
    : { ...map, sources: map.sources.map((source) => source && move(source)) };
}
