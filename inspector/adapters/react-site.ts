import type { Site } from '../adapter.ts';
import { withDefaults, type Settings } from '../settings.ts';
import { isLibraryFile } from './stamps.ts';

/** React 18 keeps a tag's place as the JSX compiler gave it, and 19 the stack of the call. */
export interface Traced {
  _debugSource?: { fileName: string; lineNumber: number; columnNumber?: number } | null;
  _debugStack?: Error | null;
}

const STACK_FRAME = /(?:^\s*at (?:.*? \()?|@)(.+):(\d+):(\d+)\)?$/;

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
  const { traceFrame } = await import('./source-maps.ts');
  const found = await traceFrame(url, { line: Number(line), column: Number(column) - 1 });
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
