import { FlattenMap, originalPositionFor, type TraceMap } from '@jridgewell/trace-mapping';

const MAP_COMMENT = /\/\/[#@] sourceMappingURL=([^\s\\"]+)/g;

/** Where a stack frame's position was written, if its script has a map. Columns start at 0. */
export async function traceFrame(
  url: string,
  position: { line: number; column: number },
): Promise<ReturnType<typeof originalPositionFor> | undefined> {
  const map = await sharedMap(url);
  return map && originalPositionFor(map, position);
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
