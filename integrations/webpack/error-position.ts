import { stripVTControlCharacters } from 'node:util';
import { readSaved } from '../../shared-loc/origin.ts';
import type { Position } from '../../shared-loc/positions.ts';

/** A numbered line of SWC's code frame, and the line below it up to its pointer. */
const POINTED_LINE = /^(.*?(\d+) [|│] )(.*)\n([ |│]*[:·] +)[\^─┬▲]/m;

/** A loader's error has its position only in its text. */
export function errorPosition(
  message: string,
  loc: string | undefined,
  path: string | undefined,
): Position | undefined {
  const text = stripVTControlCharacters(message);
  return fromCodeFrame(text, path) ?? fromNumbers(text, loc);
}

/** The column in the frame's heading is always 1, or counts from 0, by SWC's version. */
function fromCodeFrame(message: string, path: string | undefined): Position | undefined {
  const [, gutter, number, shown = '', pointer = ''] = POINTED_LINE.exec(message) ?? [];
  if (!gutter) return undefined;
  const framed = { line: Number(number), column: pointer.length - gutter.length + 1 };
  // The frame has spaces for tabs, and an earlier loader may have moved its lines.
  const [saved] = ((path && readSaved(path)) || '')
    .split('\n')
    .map((text, index) => ({ text, line: index + 1 }))
    .filter(({ text }) => text.trim() !== '' && text.trim() === shown.trim())
    .sort((a, b) => Math.abs(a.line - framed.line) - Math.abs(b.line - framed.line));
  if (!saved) return framed;
  return { line: saved.line, column: framed.column - shown.search(/\S/) + saved.text.search(/\S/) };
}

/** webpack and Babel count columns from 0. */
function fromNumbers(message: string, loc = ''): Position | undefined {
  const fromZero = /^(\d+):(\d+)/.exec(loc) ?? /\((\d+):(\d+)\)/.exec(message);
  const [, line, column] = fromZero ?? /[:[](\d+):(\d+)/.exec(message) ?? [];
  return line ? { line: Number(line), column: Number(column) + (fromZero ? 1 : 0) } : undefined;
}
