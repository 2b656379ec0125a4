import { FlattenMap, originalPositionFor, type TraceMap } from '@jridgewell/trace-mapping';
import type { Site } from '../adapter.ts';
import { withDefaults, type Settings } from '../settings.ts';
import { isLibraryFile } from './stamps.ts';

/** React 18 keeps a tag's place as the JSX compiler gave it, and 19 the stack of the call. */
export interface Traced {
  _debugSource?: { fileName: string; lineNumber: number; columnNumber?: number } | null;
  _debugStack?: Error | null;
}

const STACK_FRAME = /(?:^\s*at (?:.*? \()?|@)(.+):(\d+):(\d+)\)?$/;
const MAP_COMMENT = /\/\/[#@] sourceMappingURL=([^\s\\"]+)/g;

/** The URL of one module, and not of a bundle. */
const MODULE_URL = /^webpack|\.[jt]sx(?:\?|$)/;

/**
 * @param callerFile The file of the component that made the element, if its stamps tell.
 * @param moved Whether the file may have changed since the element was made.
 */
export async function siteOfElement(
  { _debugStack: stack }: Traced,
  name: string,
  callerFile: string | undefined,
  moved = false,
): Promise<Site> {
  // The first frame is React's own `jsxDEV`.
  const frames = (stack?.stack ?? '')
    .split('\n')
    .map((line) => STACK_FRAME.exec(line))
    .filter((match) => match !== null);
  const [, url, line, column] = frames[1] ?? [];
  if (!url) return callerFile ? { hint: { file: callerFile, name } } : null;
  if (isLibraryFile(url)) return null;
  const map = await sharedMap(url);
  const found = map && originalPositionFor(map, { line: Number(line), column: Number(column) - 1 });
  if (found?.source && isLibraryFile(found.source)) return null;
  if (found?.source && !moved)
    return {
      hint: { file: withoutBase(found.source), line: found.line, column: found.column + 1, name },
    };
  // With no position to trust, the server looks for the only tag of this name.
  const file = MODULE_URL.test(url) ? url : (callerFile ?? found?.source);
  return file ? { hint: { file: withoutBase(file), name } } : null;
}

/** The routes stand under the dev server's base path, which is no part of a file's path. */
function withoutBase(url: string): string {
  const { server } = withDefaults<Settings>({});
  return server?.endsWith('/') && url.startsWith(server)
    ? `http://host/${url.slice(server.length)}`
    : url;
}

/** Only while they load: after a hot update, one URL can stand for other code. */
const loading = new Map<string, Promise<TraceMap | undefined>>();

function sharedMap(url: string): Promise<TraceMap | undefined> {
  const map =
    loading.get(url) ??
    loadMap(url)
      .catch(() => undefined)
      .finally(() => loading.delete(url));
  loading.set(url, map);
  return map;
}

async function loadMap(url: string): Promise<TraceMap | undefined> {
  if (/^https?:/.test(url)) return mapOfScript(url);
  // Server Components and evaluated modules cannot be fetched, and Next serves their maps.
  const onServer = /^(?:about|rsc):\/\/React\/[^/]+\/(.*?)(?:\?\d+)?$/.exec(url)?.[1];
  // Next knows webpack's modules by their plain names, and Turbopack's chunks by their URLs.
  const filename = onServer?.startsWith('webpack') ? decodeURI(onServer) : (onServer ?? url);
  if ('next' in window)
    return fetchMap(`/__nextjs_source-map?${new URLSearchParams({ filename })}`);
  return url.startsWith('webpack-internal:') ? mapOfEvaluated(url) : undefined;
}

async function mapOfScript(url: string): Promise<TraceMap | undefined> {
  // Turbopack evaluates a hot update under its chunk's URL, with the module's id added.
  if (/\?id=/.test(url)) return undefined;
  const script = await (await fetch(url)).blob();
  // A bundle that was rebuilt since the page loaded it has other lines than the stack means.
  const [loaded] = performance.getEntriesByName(url) as PerformanceResourceTiming[];
  if (loaded?.decodedBodySize && loaded.decodedBodySize !== script.size) return undefined;
  const reference = [...(await script.text()).matchAll(MAP_COMMENT)].at(-1)?.[1];
  return reference ? fetchMap(new URL(reference, url).href, url) : undefined;
}

/** Under `eval-source-map`, a module's map stands in its bundle, just before its URL. */
async function mapOfEvaluated(url: string): Promise<TraceMap | undefined> {
  const scripts = (performance.getEntriesByType('resource') as PerformanceResourceTiming[])
    .filter(({ initiatorType }) => initiatorType === 'script')
    .map(({ name }) => name)
    .filter((name) => name.startsWith(location.origin) && !name.includes('.hot-update.'));
  for (const script of scripts) {
    const text = await (await fetch(script)).text();
    const end = text.indexOf(`\\n//# sourceURL=${url}\\n`);
    if (end >= 0) return fetchMap(text.slice(text.lastIndexOf('data:', end), end));
  }
  return undefined;
}

async function fetchMap(address: string, scriptUrl?: string): Promise<TraceMap> {
  return new FlattenMap(
    await (await fetch(address)).text(),
    address.startsWith('data:') ? scriptUrl : address,
  );
}
