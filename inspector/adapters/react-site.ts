import { FlattenMap, originalPositionFor, type TraceMap } from '@jridgewell/trace-mapping';
import type { Site } from '../adapter.ts';
import { isLibraryFile } from './stamps.ts';

/** React 18 keeps a tag's place as the JSX compiler gave it, and 19 the stack of the call. */
export interface Traced {
  _debugSource?: { fileName: string; lineNumber: number; columnNumber?: number } | null;
  _debugStack?: Error | null;
}

const STACK_FRAME = /(?:^\s*at (?:.*? \()?|@)(.+):(\d+):(\d+)\)?$/;
const MAP_COMMENT = /\/\/[#@] sourceMappingURL=([^\s\\"]+)/g;

/** By URL. Hosts give an updated module a new one. */
const maps = new Map<string, Promise<TraceMap | undefined>>();

export async function siteOfElement(
  { _debugSource: source, _debugStack: stack }: Traced,
  name: string,
): Promise<Site> {
  if (source)
    return {
      hint: { file: source.fileName, line: source.lineNumber, column: source.columnNumber, name },
    };
  // The first frame is React's own `jsxDEV`.
  const frames = (stack?.stack ?? '')
    .split('\n')
    .map((line) => STACK_FRAME.exec(line))
    .filter((match) => match !== null);
  const [, url, line, column] = frames[1] ?? [];
  if (!url || isLibraryFile(url)) return null;
  if (!maps.has(url))
    maps.set(
      url,
      loadMap(url).catch(() => undefined),
    );
  const map = await maps.get(url);
  const found = map && originalPositionFor(map, { line: Number(line), column: Number(column) - 1 });
  if (!found?.source || isLibraryFile(found.source)) return null;
  return { hint: { file: found.source, line: found.line, column: found.column + 1, name } };
}

async function loadMap(url: string): Promise<TraceMap | undefined> {
  if (!/^https?:/.test(url)) {
    // Server Components and evaluated modules cannot be fetched, and Next serves their maps.
    const filename = url.replace(/^(?:about|rsc):\/\/React\/[^/]+\/|\?\d+$/g, '');
    return 'next' in window
      ? fetchMap(`/__nextjs_source-map?${new URLSearchParams({ filename })}`)
      : undefined;
  }
  const script = await (await fetch(url)).text();
  const reference = [...script.matchAll(MAP_COMMENT)].at(-1)?.[1];
  return reference ? fetchMap(new URL(reference, url).href, url) : undefined;
}

async function fetchMap(address: string, scriptUrl?: string): Promise<TraceMap> {
  return new FlattenMap(
    await (await fetch(address)).text(),
    address.startsWith('data:') ? scriptUrl : address,
  );
}
