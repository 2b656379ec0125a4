import { addTo } from '../shared-loc/groups.ts';

export interface Keyed {
  key: string;
  /** Its key says too little: it is paired only between neighbours that are. */
  isWeak?: boolean;
}

type Pair = [ours: number, theirs: number];

/** Enough for any page that people write, and it bounds the cost of any other. */
const MOST_ROUNDS = 20;

/**
 * Pairs the items of two lists, of which one was made from the other with some added or lost. The
 * nth item with a key is the nth in the other list, if both have as many. Where they don't, the
 * same is tried between the neighbours that did pair. What stays in doubt is left out.
 */
export function pairUp(ours: Keyed[], theirs: Keyed[]): Map<number, number> {
  const pairs = new Map<number, number>();

  function pairBetween(from: Pair, to: Pair, round: number): void {
    const left = groups(ours, from[0], to[0], round > 0);
    const right = groups(theirs, from[1], to[1], round > 0);
    const found = [...left].flatMap(([key, indexes]) => {
      const partners = right.get(key) ?? [];
      return partners.length === indexes.length
        ? indexes.map((index, nth): Pair => [index, partners[nth] as number])
        : [];
    });
    const anchors = inOrder(found.sort((a, b) => a[0] - b[0]));
    for (const [index, partner] of anchors) pairs.set(index, partner);
    if (round === MOST_ROUNDS || (anchors.length === 0 && round > 0)) return;
    let before = from;
    for (const anchor of [...anchors, to]) {
      if (anchor[0] - before[0] > 1 && anchor[1] - before[1] > 1)
        pairBetween(before, anchor, round + 1);
      before = anchor;
    }
  }

  pairBetween([-1, -1], [ours.length, theirs.length], 0);
  return pairs;
}

function groups(
  items: Keyed[],
  after: number,
  before: number,
  withWeak: boolean,
): Map<string, number[]> {
  const byKey = new Map<string, number[]>();
  for (let index = after + 1; index < before; index++) {
    const { key, isWeak } = items[index] as Keyed;
    if (isWeak && !withWeak) continue;
    addTo(byKey, key, index);
  }
  return byKey;
}

/** The most pairs that stand in the same order in both lists. One that doesn't may be chance. */
function inOrder(pairs: Pair[]): Pair[] {
  interface Chain {
    pair: Pair;
    before?: Chain;
  }
  const ends: Chain[] = [];
  for (const pair of pairs) {
    const length = ends.findLastIndex((each) => each.pair[1] < pair[1]) + 1;
    ends[length] = { pair, before: ends[length - 1] };
  }
  const longest = [];
  for (let chain = ends.at(-1); chain; chain = chain.before) longest.push(chain.pair);
  return longest.reverse();
}
