import * as fs from 'node:fs';
import { basename, join } from 'node:path';
import { isAbandoned, QUICK, takeLock, USED } from './cache.ts';
import { cacheFolder, testFolder, workFolder } from './paths.ts';
import { liveRuns } from './runs.ts';

/** Each edit of the source makes a new tarball. One with declarations and one without are current. */
const TARBALLS = 2;
const SIZE = '.size';

/**
 * Cuts the install cache down to `limit` bytes. Old tarballs go in any case. Then goes what was used
 * least recently, and last of all what `npm test` uses. What a live run has claimed stays.
 */
export function pruneCache(limit: number): void {
  const paths = fs.readdirSync(cacheFolder()).map((name) => join(cacheFolder(), name));
  const isLock = (path: string) => path.endsWith('.lock');
  for (const lock of paths.filter(isLock).filter(isAbandoned)) fs.rmSync(lock, { force: true });

  const entries = paths
    .filter((path) => !isLock(path))
    .map((path) => ({ path, used: lastUse(path), isQuick: fs.existsSync(join(path, QUICK)) }))
    .sort((a, b) => b.used - a.used);
  const old = entries.filter(({ path }) => basename(path).startsWith('tarball-')).slice(TARBALLS);
  for (const { path } of old) removeUnlessClaimed(path);

  const others = entries.filter((entry) => !old.includes(entry));
  let total = 0;
  for (const { path } of others.sort((a, b) => Number(b.isQuick) - Number(a.isQuick))) {
    if (total <= limit) total += sizeOfEntry(path);
    if (total > limit) removeUnlessClaimed(path);
  }
}

/** The bytes that the files under `folder` take on disk. */
export function sizeOf(folder: string): number {
  return fs
    .readdirSync(folder, { recursive: true, withFileTypes: true })
    .reduce(
      (sum, { parentPath, name }) => sum + fs.lstatSync(join(parentPath, name)).blocks * 512,
      0,
    );
}

function lastUse(entry: string): number {
  return fs.statSync(join(entry, USED), { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

/** An entry never changes, so it is measured once. */
function sizeOfEntry(entry: string): number {
  const record = join(entry, SIZE);
  try {
    if (!fs.existsSync(record)) fs.writeFileSync(record, `${sizeOf(entry)}`);
    return Number(fs.readFileSync(record, 'utf8'));
  } catch (error: any) {
    // Another run has just pruned it.
    if (error.code === 'ENOENT') return 0;
    throw error;
  }
}

/** By a rename into this run's folder, so that nobody meets half an entry. */
function removeUnlessClaimed(entry: string): void {
  const [key, lock] = [basename(entry), `${entry}.lock`];
  const trash = join(workFolder('trash'), key);
  if (!takeLock(lock)) return;
  try {
    const isClaimed = liveRuns(testFolder()).some((run) => fs.existsSync(join(run, 'claims', key)));
    if (!isClaimed && fs.existsSync(entry)) fs.renameSync(entry, trash);
  } finally {
    fs.rmSync(lock, { force: true });
  }
  fs.rmSync(trash, { recursive: true, force: true });
}
