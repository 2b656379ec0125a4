// Each run keeps what it makes in `<test folder>/runs/<process ID>`.

import { existsSync, readdirSync, readlinkSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { isRunning } from '../../source/files/lock.ts';

/** A run's link to its temporary folder. */
export const TEMPORARY = 'tmp';

export function liveRuns(top: string): string[] {
  return runsIn(top, true);
}

/** Removes what interrupted runs left, and what `LOCSTAMP_KEEP` kept. */
export function removeEndedRuns(top: string): void {
  for (const run of runsIn(top, false)) removeRun(run);
}

export function removeRun(run: string): void {
  const link = join(run, TEMPORARY);
  try {
    if (existsSync(link)) rmSync(readlinkSync(link), { recursive: true, force: true });
    rmSync(run, { recursive: true, force: true });
  } catch (error) {
    // A server that outlived its run may still write there. The next run tries again.
    console.warn(`Couldn't remove ${run}: ${error}`);
  }
}

function runsIn(top: string, areLive: boolean): string[] {
  const runs = join(top, 'runs');
  return (existsSync(runs) ? readdirSync(runs) : [])
    .filter((name) => /^\d+$/.test(name) && isRunning(Number(name)) === areLive)
    .map((name) => join(runs, name));
}
