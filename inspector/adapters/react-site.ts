// Sites that no module recorded: those of Server Components, and all under a bare hook. React 18
// keeps a tag's place as the JSX compiler gave it, and 19 the stack of the call.

import { decode } from '../../shared-loc/browser/decode.ts';
import type { Site } from '../adapter.ts';
import { withDefaults, type Settings } from '../settings.ts';
import {
  callerOf,
  codeOf,
  isFiber,
  isRendered,
  MEMO,
  type Fiber,
  type Rendered,
  type Source,
} from './react-fiber.ts';
import type { Line } from './react-line.ts';
import { isLibraryFile } from './stamps.ts';

const serverSites = new WeakMap<object, Site>();

/** A fiber keeps the stack that it was mounted with, so the element among its parents' props is better. */
export function tracedSite(line: Line, index: number, name: string): Site | Promise<Site> {
  // `memo` around anything but a plain function makes a fiber of its own, and the tag is that one's.
  const from = line.current[index + 1]?.tag === MEMO ? index + 1 : index;
  const [fiber, ...above] = line.current.slice(from) as [Fiber, ...Fiber[]];
  if (fiber._debugSource) return siteOfSource(fiber._debugSource, name, line);
  const file = line.fileOf(fiber._debugOwner);
  const element = findElement(
    above.map(({ memoizedProps }) => memoizedProps?.children ?? memoizedProps),
    fiber.memoizedProps,
  );
  return remembered(fiber.memoizedProps, () =>
    element
      ? siteOfCall(element._debugStack, name, file)
      : siteOfCall(fiber._debugStack, name, file, mayHaveMoved(fiber)),
  );
}

/**
 * @param callerFile The file of the component that made the element, if its stamps tell.
 * @param moved Whether the file may have changed since the element was made.
 */
export function siteOfCall(
  stack: Error | null | undefined,
  name: string,
  callerFile: string | undefined,
  moved = false,
): Site | Promise<Site> {
  const caller = callerOf(stack);
  if (!caller) return callerFile ? { hint: { file: callerFile, name } } : null;
  // React gives a server's own calls, as of a layout, the frame of a built-in.
  if (isLibraryFile(caller.url) || caller.url === '<anonymous>') return null;
  const frame = { ...caller, mayHaveMoved: moved };
  if (isOnOurServer(caller.url)) return { hint: { file: callerFile ?? caller.url, name, frame } };
  return import('./source-maps.ts').then(({ traceCall }) => traceCall(frame, name, callerFile));
}

/**
 * Gives the same site again for a call on the server, which spares a request.
 * @param made What the call made. An edit makes the server render again, and so a new one.
 */
export function remembered(made: object, find: () => Site | Promise<Site>): Site | Promise<Site> {
  const site = serverSites.get(made) ?? find();
  if (site && typeof site === 'object' && 'hint' in site && site.hint.frame)
    serverSites.set(made, site);
  return site;
}

/** Whether a Server Component ran in the process that has the routes. */
function isOnOurServer(url: string): boolean {
  const { origin } = new URL(withDefaults<Settings>({}).server ?? '', location.href);
  return /^(?:about|rsc):/.test(url) && 'next' in window && origin === location.origin;
}

/** Vite's React plugin 4 counts lines below a preamble. A stamped element of the file tells how many. */
function siteOfSource(source: Source, name: string, { stamps }: Line): Site {
  const { fileName: file, lineNumber, columnNumber: column } = source;
  for (const { fiber, stamp } of stamps) {
    const saved = decode(stamp);
    if (saved && fiber._debugSource?.fileName === file)
      return {
        hint: { file, line: lineNumber + saved.line - fiber._debugSource.lineNumber, column, name },
      };
  }
  return { hint: { file, column, name } };
}

function findElement(node: unknown, props: object): Rendered | undefined {
  if (Array.isArray(node))
    return node.reduce<Rendered | undefined>(
      (found, each) => found ?? findElement(each, props),
      undefined,
    );
  if (!isRendered(node)) return undefined;
  return node.props === props ? node : findElement(node._payload?.value, props);
}

/** Fast Refresh swaps a fiber's `type` and leaves its `elementType`. A server leaves no such sign. */
function mayHaveMoved({ _debugOwner: owner, alternate }: Fiber): boolean {
  return !!alternate && (!isFiber(owner) || codeOf(owner.type) !== codeOf(owner.elementType));
}
