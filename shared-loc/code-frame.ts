// SWC gives an error's position only in the frame that it draws for a terminal. The column in the
// frame's heading is always 1, or counts from 0, by its version.

export interface CodeFrame {
  line: number;
  /** The line with spaces for its tabs. Of a very long line, only the part around the mark. */
  drawn: string;
  /** How many characters other than white space precede the mark. */
  visibleBefore: number;
}

/** A numbered line with marks under it, or one where a marked run of lines begins. */
const MARKED_LINE = /^[ |│]*(\d+) [|│] (?:(.*)\n[ |│]*[:·] ( *)[|^─┬▲]|(?:,->|╭─▶) (.*))/m;
/** Characters that a terminal draws two cells wide. */
const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}]/u;

/** @param report Without colours. */
export function readCodeFrame(report: string): CodeFrame | undefined {
  const [, number, marked, indent = '', runStart = ''] = MARKED_LINE.exec(report) ?? [];
  if (!number) return undefined;
  const drawn = marked ?? runStart;
  const visibleBefore = visible(firstCells(drawn, indent.length)).length;
  return { line: Number(number), drawn, visibleBefore };
}

/** Where the mark points in `written`, the line as the file has it. */
export function markedOffset({ drawn, visibleBefore }: CodeFrame, written: string): number {
  const leftOut = Math.max(visible(written).indexOf(visible(drawn)), 0);
  let toSkip = leftOut + visibleBefore;
  for (const { index } of written.matchAll(/\S/g)) if (toSkip-- === 0) return index;
  return written.trimEnd().length;
}

/** What a line has in common with its drawing. */
export function visible(line: string): string {
  return line.replace(/\s/g, '');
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
