import { markedOffset, readCodeFrame } from '../code-frame.ts';
import { util } from '../load.ts';
import { positionsIn, type Position } from '../positions.ts';
import { Unreadable } from '../tag.ts';

export function toUnreadable(error: unknown, text: string): Unreadable {
  // Under Jest, the binding's errors are no instances of our `Error`.
  const report = util().stripVTControlCharacters((error as Error).message ?? String(error));
  const cause = /^\s*(?:[x×] )?(.*)/.exec(report)?.[1] ?? report;
  return new Unreadable(cause, markedPosition(report, text) ?? positionsIn(text)(text.length));
}

function markedPosition(report: string, text: string): Position | undefined {
  const frame = readCodeFrame(report);
  const lines = text.split('\n');
  const written = frame && lines[frame.line - 1];
  if (!frame || written === undefined) return undefined;
  const lineStart = lines.slice(0, frame.line - 1).reduce((sum, each) => sum + each.length + 1, 0);
  return positionsIn(text)(lineStart + markedOffset(frame, written));
}
