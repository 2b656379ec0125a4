import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { LocstampError } from '../../shared-loc/browser/error.ts';
import { discard } from './atomic-write.ts';
import { isHeld, retryWhileHeld, stillHeld, tidyUp } from './held.ts';

/** A holder does one read and one write. After this long it is dead, whatever has its process ID now. */
const MOST_HELD_MILLISECONDS = 20_000;

/**
 * Runs `action` while no other process that calls this works on `path`.
 *
 * The lock is a folder with one file in it, named for its holder. A rename puts both in place at
 * once, and fails while there is a holder. A dead holder is removed by its own name, so of two
 * processes that both find it dead, neither can remove the other.
 *
 * @param signal Ends the wait. An action that has begun is finished.
 */
export async function withLock<T>(path: string, action: () => T, signal?: AbortSignal): Promise<T> {
  const lock = join(dirname(path), `.${basename(path).slice(0, 100)}.lock`);
  const deadline = Date.now() + 1.5 * MOST_HELD_MILLISECONDS;
  let holder;
  signal?.throwIfAborted();
  while (!(holder = take(lock, path))) {
    if (Date.now() > deadline)
      throw new LocstampError('CONFLICT', `${path} stays locked. Remove ${lock} and try again.`);
    for (const name of attempt(() => fs.readdirSync(lock)) ?? [])
      if (isDead(name)) release(lock, name);
    // Windows renames onto no folder, not even an empty one.
    attempt(() => fs.rmdirSync(lock));
    await sleep(2 + Math.random() * 8);
    signal?.throwIfAborted();
  }
  try {
    return action();
  } finally {
    release(lock, holder);
  }
}

function take(lock: string, path: string): string | undefined {
  const holder = `${process.pid}.${Date.now()}.${randomUUID()}`;
  const draft = `${lock}.${holder}`;
  fs.mkdirSync(draft);
  try {
    fs.writeFileSync(join(draft, holder), '');
    // The same draft each time, since a scanner would open a new one too.
    return retryWhileHeld(() => moveIn(draft, lock)) ? holder : undefined;
  } catch (error) {
    throw isHeld(error) ? stillHeld(path, error) : error;
  } finally {
    discard(draft);
  }
}

function moveIn(draft: string, lock: string): boolean {
  try {
    fs.renameSync(draft, lock);
    return true;
  } catch (error) {
    // Windows gives one code for a lock that is taken and for a draft that a scanner holds.
    if (isHeld(error) && !fs.existsSync(lock)) throw error;
    return false;
  }
}

function release(lock: string, holder: string): void {
  tidyUp(() => fs.unlinkSync(join(lock, holder)));
  tidyUp(() => fs.rmdirSync(lock));
}

function isDead(holder: string): boolean {
  const [pid = NaN, since = 0] = holder.split('.').map(Number);
  return !isRunning(pid) || Date.now() - since > MOST_HELD_MILLISECONDS;
}

export function isRunning(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** For steps that another process may have made needless or impossible. */
function attempt<T>(step: () => T): T | undefined {
  try {
    return step();
  } catch {
    return undefined;
  }
}
