import { decodedMappings, traceSegment, type TraceMap } from '@jridgewell/trace-mapping';
import type { StackFrame } from './protocol.ts';

/** The name by which a server knows the script that React's stack for a Server Component names. */
export function serverScriptOf(url: string): string | undefined {
  const script = /^(?:about|rsc):\/\/React\/[^/]+\/(.*?)(?:\?\d+)?$/.exec(url)?.[1];
  // Next knows webpack's modules by their plain names, and Turbopack's chunks by their URLs.
  return script?.startsWith('webpack') ? decodeURI(script) : script;
}

/** Where a frame's call was written, as far as its script's map tells. */
export function writtenAt(
  map: TraceMap | undefined,
  frame: StackFrame,
): { file?: string; line?: number; column?: number } {
  // esbuild gives a line's first call no segment when the line before ended at the same place.
  const [at, index, line = 0, column = 0] =
    (map &&
      (traceSegment(map, frame.line - 1, frame.column - 1) ??
        decodedMappings(map)[frame.line - 1]?.[0])) ||
    [];
  const file = index === undefined ? undefined : map?.resolvedSources[index];
  // A map of lines alone puts a call on the line of the one before it.
  return at || column ? { file, line: line + 1, column: column + 1 } : { file };
}
