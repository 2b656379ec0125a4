import { createHash } from 'node:crypto';
import { existsSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isRunning } from '../../source/files/lock.ts';
import { workFolder } from './paths.ts';

export function hash(content: string | Buffer): string {
  return createHash('sha256').update(content).digest('hex').slice(0, 16);
}

/** The folder that `fill` makes for `key`: made once, however many processes ask. Only read it. */
export async function cached(key: string, fill: (dir: string) => Promise<unknown>) {
  const folder = join(workFolder('cache'), key);
  const lock = `${folder}.lock`;
  while (!existsSync(folder)) {
    if (takeLock(lock)) await publish(folder, fill).finally(() => rmSync(lock, { force: true }));
    else await sleep(200);
  }
  return folder;
}

/** The lock only saves work. The rename is what keeps a half-made folder from being seen. */
async function publish(folder: string, fill: (dir: string) => Promise<unknown>) {
  const staging = mkdtempSync(`${folder}.staging-`);
  try {
    await fill(staging);
    if (!existsSync(folder)) renameSync(staging, folder);
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}

function takeLock(lock: string): boolean {
  try {
    writeFileSync(lock, String(process.pid), { flag: 'wx' });
    return true;
  } catch (error: any) {
    if (error.code !== 'EEXIST') throw error;
    if (isAbandoned(lock)) rmSync(lock, { force: true });
    return false;
  }
}

function isAbandoned(lock: string): boolean {
  try {
    return !isRunning(Number(readFileSync(lock, 'utf8')));
  } catch {
    // Its owner has just released it.
    return false;
  }
}
