export interface Position {
  line: number;
  column: number;
}

const BOM = '\uFEFF';

export function bomLength(text: string): number {
  return text.startsWith(BOM) ? 1 : 0;
}

/**
 * Makes a function from offsets in `text` to positions as an editor shows them. Compilers' own
 * positions are never used: they disagree on the BOM, on a lone CR and on U+2028.
 */
export function positionsIn(text: string): (offset: number) => Position {
  // Lines are found only as far as they are asked for: a component's markup often comes first.
  const starts = [bomLength(text)];
  const lines = withLineFeeds(text);
  return (offset) => {
    findLinesUpTo(offset, lines, starts);
    const line = countUpTo(starts, offset) || 1;
    return { line, column: Math.max(offset - (starts[line - 1] ?? 0), 0) + 1 };
  };
}

export function lineStarts(text: string): number[] {
  const starts = [bomLength(text)];
  findLinesUpTo(text.length, withLineFeeds(text), starts);
  return starts.slice(0, -1);
}

/** The same offsets, with every line ending in an LF, which is quicker to search for. */
function withLineFeeds(text: string): string {
  return text.includes('\r') ? text.replace(/\r(?!\n)/g, '\n') : text;
}

/** Adds to `starts` until one lies past `offset`. After the last line, that is `Infinity`. */
function findLinesUpTo(offset: number, text: string, starts: number[]): void {
  for (let last = starts[starts.length - 1] as number; last <= offset; starts.push(last)) {
    last = text.indexOf('\n', last) + 1 || Infinity;
  }
}

/** How many of the ascending `values` are at most `limit`. */
export function countUpTo(values: readonly number[], limit: number): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((values[middle] as number) <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
