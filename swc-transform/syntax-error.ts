import { util } from '../shared-loc/load.ts';
import { positionsIn, type Position } from '../shared-loc/positions.ts';
import { Unreadable } from '../shared-loc/tag.ts';

/** A numbered source line with marks under it, or one where a marked run of lines begins. */
const MARKED_LINE = /^ *(\d+) [|│] (.*)\n *[:·] ( *)[|^─┬▲]|^ *(\d+) [|│] (?:,->|╭─▶)/m;
/** Characters that a terminal draws two cells wide. */
const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}]/u;

/** SWC gives no position but the one in the frame that it draws for a terminal. */
export function toUnreadable(error: unknown, text: string): Unreadable {
  // Under Jest, the binding's errors are no instances of our `Error`.
  const report = util().stripVTControlCharacters((error as Error).message ?? String(error));
  const cause = /^\s*(?:[x×] )?(.*)/.exec(report)?.[1] ?? report;
  return new Unreadable(cause, markedPosition(report, text) ?? positionsIn(text)(text.length));
}

function markedPosition(report: string, text: string): Position | undefined {
  const [, number, drawn = '', indent = '', runStart] = MARKED_LINE.exec(report) ?? [];
  const line = Number(number ?? runStart);
  const lines = text.split('\n');
  const written = lines[line - 1];
  if (written === undefined) return undefined;
  const lineStart = lines.slice(0, line - 1).reduce((sum, each) => sum + each.length + 1, 0);
  // The frame expands tabs, so only visible characters can be counted across.
  const visibleBefore = firstCells(drawn, indent.length).replace(/\s/g, '').length;
  const column = [...written.matchAll(/\S/g)][visibleBefore]?.index ?? written.trimEnd().length;
  return positionsIn(text)(lineStart + column);
}

function firstCells(drawn: string, cells: number): string {
  let taken = '';
  let width = 0;
  for (const char of drawn) {
    if (width >= cells) break;
    taken += char;
    width += WIDE.test(char) ? 2 : 1;
  }
  return taken;
}
