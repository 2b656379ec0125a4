/** Few tags can have this much in common, and it bounds the cost of a comparison. */
const KEY_LENGTH = 4096;

interface Start {
  at: number;
  key: string;
}

/**
 * Makes a function that gives every offset in `text`, in order, of a piece that starts with `<`.
 * Reading all of the text for each of its tags would take minutes on a large file.
 */
export function markupSearch(text: string): (piece: string) => number[] {
  let starts: Start[] | undefined;
  const known = new Map<string, number[]>();
  return (piece) => {
    const found = known.get(piece) ?? find(piece, text, (starts ??= sortedStarts(text)));
    known.set(piece, found);
    return found;
  };
}

function sortedStarts(text: string): Start[] {
  const starts = [];
  for (let at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1))
    starts.push({ at, key: text.slice(at, at + KEY_LENGTH) });
  return starts.sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0));
}

function find(piece: string, text: string, starts: Start[]): number[] {
  const head = piece.slice(0, KEY_LENGTH);
  const found = [];
  for (let index = firstFrom(head, starts); ; index++) {
    const start = starts[index];
    if (start?.key.slice(0, head.length) !== head) return found.sort((a, b) => a - b);
    if (text.slice(start.at, start.at + piece.length) === piece) found.push(start.at);
  }
}

/** The index of the first key that does not sort before `head`. */
function firstFrom(head: string, starts: Start[]): number {
  let low = 0;
  let high = starts.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((starts[middle] as Start).key < head) low = middle + 1;
    else high = middle;
  }
  return low;
}
