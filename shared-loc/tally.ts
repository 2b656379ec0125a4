// What became of each file that was compiled in this process, for `locstamp doctor`. Each entry is a
// bundle of its own, so the record hangs on the global object, where the server's copy finds it.

/** The times are turns of the tally's own clock, with 0 for never. */
export interface Outcome {
  seenAt: number;
  stampedAt: number;
  /** Why the latest pass over the file gave no stamp. */
  reason?: string;
  warning?: string;
}

interface Tally {
  turn: number;
  size: number;
  roots: Map<string, Map<string, Outcome>>;
  /** The roots whose loader is known to run without a disk cache. */
  uncached: Set<string>;
}

export const MOST_TALLIED = 20_000;

/** The number goes up with any change of shape, since two releases can meet in one process. */
const TALLY = Symbol.for('locstamp.tally.1');

function tally(): Tally {
  return ((globalThis as { [TALLY]?: Tally })[TALLY] ??= {
    turn: 0,
    size: 0,
    roots: new Map(),
    uncached: new Set(),
  });
}

/** The record of a file that is being compiled, or nothing once the tally is full. */
export function enter(root: string, file: string): Outcome | undefined {
  const all = tally();
  let outcome = all.roots.get(root)?.get(file);
  if (!outcome) {
    if (all.size >= MOST_TALLIED) return undefined;
    all.size++;
    outcome = { seenAt: 0, stampedAt: 0 };
    all.roots.set(root, (all.roots.get(root) ?? new Map<string, Outcome>()).set(file, outcome));
  }
  outcome.seenAt = ++all.turn;
  return outcome;
}

/** A server that restarts in its process notes this, and so leaves out what the one before compiled. */
export function currentTurn(): number {
  return tally().turn;
}

export function outcomesSince(root: string, turn: number): [string, Outcome][] {
  return [...(tally().roots.get(root) ?? [])].filter(([, { seenAt }]) => seenAt > turn);
}

export function isTallyFull(): boolean {
  return tally().size >= MOST_TALLIED;
}

export function markUncached(root: string): void {
  tally().uncached.add(root);
}

export function isUncached(root: string): boolean {
  return tally().uncached.has(root);
}
