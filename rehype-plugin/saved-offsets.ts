import { shiftWithin } from '../shared-loc/origin.ts';
import { countUpTo, lineStarts } from '../shared-loc/positions.ts';
import { pairUp } from './pair.ts';
import { withoutFrontMatter } from './read/mask.ts';

type ToSaved = (offset: number) => number | undefined;

/**
 * Makes a function from offsets in what a host has handed over to those in the saved file. It gives
 * `undefined` in what was included, and after a change on the same line.
 */
export function savedOffsets(handed: string, saved: string): ToSaved {
  const body = handed.trimStart();
  const shift = handed === saved ? 0 : shiftWithin(withoutFrontMatter(saved), body.trimEnd());
  if (shift === undefined) return byLines(handed, saved);
  const cut = handed === saved ? 0 : handed.length - body.length;
  return (offset) => offset - cut + shift;
}

function byLines(handed: string, saved: string): ToSaved {
  const [ours, theirs] = [linesOf(handed), linesOf(saved)];
  const pairs = pairUp(ours, theirs);
  const starts = ours.map(({ start }) => start);
  return (offset) => {
    const index = countUpTo(starts, offset) - 1;
    const [line, partner] = [ours[index], theirs[pairs.get(index) ?? -1]];
    if (!line || !partner || !saved.startsWith(handed.slice(line.start, offset), partner.start))
      return undefined;
    return partner.start + offset - line.start;
  };
}

function linesOf(text: string): { start: number; key: string; isWeak: boolean }[] {
  const body = withoutFrontMatter(text);
  const lines = lineStarts(text).map((start, index, starts) => {
    // Docusaurus escapes the brace of a heading's ID.
    const key = body
      .slice(start, starts[index + 1])
      .replaceAll('\\{', '{')
      .trimEnd();
    return { start, key, isWeak: !/[\p{L}\p{N}]/u.test(key) };
  });
  return lines.filter(({ key }) => key);
}
