// A hook adds a few percent to a compile, and a shared machine's speed drifts by far more from one
// second to the next. So the compile runs with and without the hook at the same time, in two
// processes that share one core. They meet the same drift, and each is charged its own CPU time.
// One process can also be a little quicker than its twin for life, so the two keep swapping sides.

import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { join } from 'node:path';
import { checkout } from '../test-fixtures/support/paths.ts';
import { median } from './measure.ts';

export interface Pass {
  time: number;
  tags: number;
}

export interface Duet {
  tags: number;
  /** Milliseconds for a warm pass without the hook. */
  plain: number;
  /** What the hook adds, in percent. */
  first: number;
  warm: number;
}

/** Each phase goes on until it has both. */
const WARM_UP = { swaps: 1, seconds: 10 };
const WARM = { swaps: 3, seconds: 30 };

const affinity = spawnSync('taskset', ['-cp', `${process.pid}`], { encoding: 'utf8' });
const core = /: (\d+)/.exec(affinity.stdout ?? '')?.[1];

export const canShareCore = core !== undefined;

/** @param list The arguments of `workers/host.ts`. */
export async function playDuet(list: string[]): Promise<Duet> {
  const [one, other] = [start(list), start(list)];
  try {
    await Promise.all([reply(one), reply(other)]);
    const [first] = await swapSides(one, other, WARM_UP);
    const warm = await swapSides(one, other, WARM);
    return {
      tags: median(warm.flat().map(({ tags }) => tags)),
      plain: median(warm.flat().map(({ plain }) => plain)),
      first: percent(first?.[0].ratio ?? NaN),
      // The median, since a full garbage collection falls on one side and not on the other.
      warm: percent(median(warm.map(([there, back]) => Math.sqrt(there.ratio * back.ratio)))),
    };
  } finally {
    one.kill();
    other.kill();
  }
}

const percent = (ratio: number) => 100 * (ratio - 1);

interface Comparison {
  tags: number;
  plain: number;
  ratio: number;
}

async function swapSides(
  one: ChildProcess,
  other: ChildProcess,
  { swaps, seconds }: typeof WARM,
): Promise<[Comparison, Comparison][]> {
  const pairs: [Comparison, Comparison][] = [];
  const end = performance.now() + seconds * 1000;
  while (pairs.length < swaps || performance.now() < end)
    pairs.push([await compare(one, other), await compare(other, one)]);
  return pairs;
}

async function compare(plain: ChildProcess, stamping: ChildProcess): Promise<Comparison> {
  plain.send(false);
  stamping.send(true);
  const [without, { time, tags }] = await Promise.all([reply(plain), reply(stamping)]);
  return { tags, plain: without.time, ratio: time / without.time };
}

function start(list: string[]): ChildProcess {
  const node = [process.execPath, join(checkout, 'bench/workers/host.ts'), ...list];
  const [command = '', ...rest] = core ? ['taskset', '-c', core, ...node] : node;
  return spawn(command, rest, { stdio: ['ignore', 'inherit', 'inherit', 'ipc'] });
}

function reply(worker: ChildProcess): Promise<Pass> {
  return new Promise((resolve, reject) => {
    const fail = () => reject(new Error('A worker of the benchmark ended. Its error is above.'));
    worker.once('exit', fail).once('message', (pass) => {
      worker.off('exit', fail);
      resolve(pass as Pass);
    });
  });
}
