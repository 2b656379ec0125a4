import { FlattenMap, type TraceMap } from '@jridgewell/trace-mapping';
import type { StackFrame } from '../../shared-loc/browser/protocol.ts';
import { serverScriptOf, writtenAt } from '../../shared-loc/browser/stack-frames.ts';
import type { Site } from '../adapter.ts';
import { withDefaults, type Settings } from '../settings.ts';
import { isLibraryFile } from './stamps.ts';

const MAP_COMMENT = /\/[/*][#@] sourceMappingURL=([^\s\\"*]+)/g;

/** The URL of one module, and not of a bundle. */
const MODULE_URL = /^webpack|\.[jt]sx(?:\?|$)/;

/** Where a stack's frame was written, as far as its script's map can be trusted. */
export async function traceCall(
  frame: StackFrame,
  name: string,
  callerFile: string | undefined,
): Promise<Site> {
  const { url } = frame;
  const { file: source, line, column } = writtenAt(await sharedMap(url), frame);
  if (isLibraryFile(source)) return null;
  if (source && line && !frame.mayHaveMoved)
    return { hint: { file: withoutBase(source), line, column, name } };
  // With no position to trust, the server looks for the only tag of this name.
  const file = MODULE_URL.test(url) ? url : (callerFile ?? source);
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
  const filename = serverScriptOf(url) ?? url;
  if ('next' in window)
    return fetchMap(`/__nextjs_source-map?${new URLSearchParams({ filename })}`);
  return url.startsWith('webpack-internal:') ? mapOfEvaluated(url) : undefined;
}

async function mapOfScript(url: string): Promise<TraceMap | undefined> {
  // Turbopack evaluates a hot update under its chunk's URL, with the module's id added.
  if (/\?id=/.test(url)) return undefined;
  const response = await fetch(url);
  const script = await response.blob();
  // A bundle that was rebuilt since the page loaded it has other lines than the stack means.
  const [loaded] = performance.getEntriesByName(url) as PerformanceResourceTiming[];
  if (loaded?.decodedBodySize && loaded.decodedBodySize !== script.size) return undefined;
  const reference =
    response.headers.get('SourceMap') ??
    response.headers.get('X-SourceMap') ??
    [...(await script.text()).matchAll(MAP_COMMENT)].at(-1)?.[1];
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
