import { countUpTo } from '../positions.ts';

/** Makes a function from offsets in the UTF-8 of `text`, which SWC counts, to offsets in `text`. */
export function byteOffsets(text: string): (bytes: number) => number {
  // For each run of non-ASCII text: the byte where it ends, and the surplus of bytes by then.
  const ends: number[] = [];
  const surpluses: number[] = [];
  let surplus = 0;
  for (const { 0: run, index } of text.matchAll(/[\x80-\uffff]+/g)) {
    surplus += Buffer.byteLength(run) - run.length;
    ends.push(index + run.length + surplus);
    surpluses.push(surplus);
  }
  // Every offset that we ask for has ASCII on one side, so none falls inside a run.
  return (bytes) => bytes - (surpluses[countUpTo(ends, bytes) - 1] ?? 0);
}
