// SWC recovers from many errors, and then draws each with its whole line and the lines around it.
// On one long line, time and memory so grow with the square of its length.

const LONG_LINE = 1000;
/** SWC draws this many characters in about half a second. */
const MOST_DRAWN = 20_000_000;

/** What can be one error. Quotes count only around text that is harmless between tags too. */
const TOKEN = /"[^"\\<>{}\n]*"|'[^'\\<>{}\n]*'|\w+|\S/g;

/** The offset of the line at which SWC would draw too much, if every token were an error. */
export function findCostlyLine(text: string): number | undefined {
  if (text.length ** 2 <= MOST_DRAWN) return undefined;
  let drawn = 0;
  for (let start = 0, end; start < text.length; start = end) {
    end = text.indexOf('\n', start) + 1 || text.length;
    if (end - start <= LONG_LINE) continue;
    const around = text.slice(Math.max(start - LONG_LINE, 0), end + LONG_LINE);
    drawn += (end - start) * (around.match(TOKEN)?.length ?? 0);
    if (drawn > MOST_DRAWN) return start;
  }
  return undefined;
}
