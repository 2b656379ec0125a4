// Next renders Server Components in the process that has our routes, so their source maps are at
// hand here, where the page would have to fetch each one.

import { findSourceMap } from 'node:module';
import { FlattenMap, type TraceMap } from '@jridgewell/trace-mapping';
import { serverScriptOf, writtenAt } from '../shared-loc/browser/stack-frames.ts';
import type { SiteHint } from '../shared-loc/browser/protocol.ts';

const maps = new WeakMap<object, TraceMap>();

/** The hint, with its `frame` traced to the source if this process ran that code. */
export function traceOnServer(hint: SiteHint): SiteHint {
  const { frame, name } = hint;
  const script = frame && serverScriptOf(frame.url);
  const found = script ? findSourceMap(script) : undefined;
  if (!frame || !found) return hint;
  if (!maps.has(found)) maps.set(found, new FlattenMap(JSON.stringify(found.payload)));
  const { file, ...position } = writtenAt(maps.get(found), frame);
  if (!file) return hint;
  return frame.mayHaveMoved ? { file, name } : { file, name, ...position };
}
