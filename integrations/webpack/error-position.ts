import { stripVTControlCharacters } from 'node:util';
import {
  markedOffset,
  readCodeFrame,
  visible,
  type CodeFrame,
} from '../../shared-loc/code-frame.ts';
import { readSaved } from '../../shared-loc/origin.ts';
import type { Position } from '../../shared-loc/positions.ts';

interface Line {
  text: string;
  line: number;
}

/** A loader's error has its position only in its text. */
export function errorPosition(
  message: string,
  loc: string | undefined,
  path: string | undefined,
): Position | undefined {
  const text = stripVTControlCharacters(message);
  return fromCodeFrame(text, path) ?? fromNumbers(text, loc);
}

function fromCodeFrame(message: string, path: string | undefined): Position | undefined {
  const frame = readCodeFrame(message);
  if (!frame) return undefined;
  const drawn = { text: frame.drawn, line: frame.line };
  const { text, line } = savedLine(frame, (path && readSaved(path)) || '') ?? drawn;
  return { line, column: markedOffset(frame, text) + 1 };
}

/** The nearest line like the frame's, since an earlier loader may have moved it. */
function savedLine(frame: CodeFrame, saved: string): Line | undefined {
  const drawn = visible(frame.drawn);
  const distance = ({ line }: Line) => Math.abs(line - frame.line);
  const holding = saved
    .split('\n')
    .map((text, index) => ({ text, line: index + 1 }))
    .filter(({ text }) => drawn !== '' && visible(text).includes(drawn))
    .sort((a, b) => distance(a) - distance(b));
  return holding.find(({ text }) => visible(text) === drawn) ?? holding[0];
}

/** webpack and Babel count columns from 0. */
function fromNumbers(message: string, loc = ''): Position | undefined {
  const fromZero = /^(\d+):(\d+)/.exec(loc) ?? /\((\d+):(\d+)\)/.exec(message);
  const [, line, column] = fromZero ?? /[:[](\d+):(\d+)/.exec(message) ?? [];
  return line ? { line: Number(line), column: Number(column) + (fromZero ? 1 : 0) } : undefined;
}
