import { createHash } from 'node:crypto';
import { existsSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isRunning } from '../../source/files/lock.ts';
import { cacheFolder, workFolder } from './paths.ts';

/** Empty files in an entry: one is as old as its last use, the other says that `npm test` used it. */
export const [USED, QUICK] = ['.used', '.quick'];

export function hash(content: string | Buffer): string {
  return createHash('sha256').update(content).digest('hex').slice(0, 16);
}

/** The folder that `fill` makes for `key`: made once, however many processes ask. Only read it. */
export async function cached(key: string, fill: (dir: string) => Promise<unknown>) {
  const folder = join(cacheFolder(), key);
  const lock = `${folder}.lock`;
  // We claim and then look for a lock. Pruning locks and then looks for a claim. So one sees the other.
  writeFileSync(join(workFolder('claims'), key), '');
  while (existsSync(lock) || !existsSync(folder)) {
    if (takeLock(lock)) await publish(folder, fill).finally(() => rmSync(lock, { force: true }));
    else await sleep(200);
  }
  writeFileSync(join(folder, USED), '');
  if (process.env.LOCSTAMP_QUICK) writeFileSync(join(folder, QUICK), '');
  return folder;
}

/** The rename keeps a half-made folder from being seen. One that is cut off goes with its run. */
async function publish(folder: string, fill: (dir: string) => Promise<unknown>) {
  if (existsSync(folder)) return;
  const staging = mkdtempSync(join(workFolder('staging'), 'entry-'));
  try {
    await fill(staging);
    if (!existsSync(folder)) renameSync(staging, folder);
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}

export function takeLock(lock: string): boolean {
  try {
    writeFileSync(lock, String(process.pid), { flag: 'wx' });
    return true;
  } catch (error: any) {
    if (error.code !== 'EEXIST') throw error;
    if (isAbandoned(lock)) rmSync(lock, { force: true });
    return false;
  }
}

export function isAbandoned(lock: string): boolean {
  try {
    return !isRunning(Number(readFileSync(lock, 'utf8')));
  } catch {
    // Its owner has just released it.
    return false;
  }
}
