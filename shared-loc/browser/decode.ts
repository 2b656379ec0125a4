import { fromBase64 } from './base64.ts';
import { unescapePath } from './escape.ts';
import type { Location } from './location.ts';

const WITH_END = /^(.+):(\d+):(\d+):\d+:\d+$/s;
const PLAIN = /^(.+):(\d+):(\d+)$/s;
const WITH_TAG = /^(.+):(\d+):(\d+):[a-z][\w.:-]*$/is;
/** Two parts are little evidence, so this wants a file's extension and refuses a URL's port. */
const LINE_ONLY = /^(?!\w+:\/\/[^/]*$)(.+\.[a-z]\w*):(\d+)$/is;
const ANGULAR = /^(.+)@o:\d+,l:(\d+),c:(\d+)$/s;
const SVELTE_TRACE = /^tag\[(\d+):(\d+)]-class\[(-?\d+):(-?\d+)]-f\[(.+)]$/s;

/**
 * Reads a stamp's value in any of our formats, or in one that another tool writes.
 * Gives `null` for what is no stamp, and never throws.
 */
export function decode(value: string | null | undefined): Location | null {
  if (typeof value !== 'string') return null;
  // Every text format has a colon, and base64 has none.
  const text = value.includes(':') ? value : fromBase64(value);
  return text ? (fromSvelteTrace(text) ?? fromAngular(text) ?? fromColons(text)) : null;
}

function fromColons(text: string): Location | null {
  const [, file, line, column = 1] =
    WITH_END.exec(text) ?? PLAIN.exec(text) ?? WITH_TAG.exec(text) ?? LINE_ONLY.exec(text) ?? [];
  return location(file, Number(line), Number(column));
}

function fromAngular(text: string): Location | null {
  const [, file, line, column] = ANGULAR.exec(text) ?? [];
  return location(file, Number(line) + 1, Number(column) + 1);
}

function fromSvelteTrace(text: string): Location | null {
  const [, line, column, start, end, file] = SVELTE_TRACE.exec(text) ?? [];
  const loc = location(file, Number(line), Number(column));
  if (loc && Number(start) >= 0) loc.classRange = { start: Number(start), end: Number(end) };
  return loc;
}

function location(file: string | undefined, line: number, column: number): Location | null {
  if (!file || !line || !Number.isSafeInteger(line) || !Number.isSafeInteger(column)) return null;
  // Some tools count columns from 0. Only their 0 shows that, and it means the first column.
  return { file: unescapePath(file), line, column: column || 1 };
}
