import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { testFolder, workFolder } from '../paths.ts';
import { pruneCache, sizeOf } from '../prune.ts';
import { liveRuns, removeRun } from '../runs.ts';

/** Holds the installs of `npm test`, and beside them those of a host that somebody is working on. */
const CACHE_GB = 2;
const JEST_CACHE_BYTES = 100e6;

export default function teardown(): void {
  const run = workFolder('.');
  rmSync(workFolder('claims'), { recursive: true });
  pruneCache(cacheLimit());
  if (liveRuns(testFolder()).length === 1) pruneJestCache();
  if (process.env.LOCSTAMP_KEEP) console.error(`Kept until the next run: ${run}`);
  else removeRun(run);
}

function cacheLimit(): number {
  const setting = process.env.LOCSTAMP_CACHE_GB || CACHE_GB;
  if (Number(setting) >= 0) return Number(setting) * 1e9;
  throw new Error(`LOCSTAMP_CACHE_GB takes a number of gigabytes, not "${setting}".`);
}

/** Jest keeps every version of every file that it has compiled. */
function pruneJestCache(): void {
  const cache = join(testFolder(), 'jest');
  if (existsSync(cache) && sizeOf(cache) > JEST_CACHE_BYTES) rmSync(cache, { recursive: true });
}
