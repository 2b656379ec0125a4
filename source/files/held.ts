// On Windows a virus scanner or an indexer opens each new file for a moment, and meanwhile nobody can
// rename or remove it. Containers and network shares pass that on to other systems.

import { LocstampError } from '../../shared-loc/browser/error.ts';

const PATIENCE_MILLISECONDS = 2000;
const LONGEST_PAUSE_MILLISECONDS = 100;

export function isHeld(error: unknown): error is NodeJS.ErrnoException {
  return ['EPERM', 'EBUSY', 'EACCES'].includes((error as NodeJS.ErrnoException).code ?? '');
}

/**
 * Repeats `step` while another program holds its file, and at last throws the system's error.
 * It blocks, so that a write stays one step to the rest of this process.
 */
export function retryWhileHeld<T>(step: (isRetry: boolean) => T): T {
  const deadline = Date.now() + PATIENCE_MILLISECONDS;
  for (let tries = 0; ; tries++) {
    try {
      return step(tries > 0);
    } catch (error) {
      if (!isHeld(error) || Date.now() > deadline) throw error;
    }
    const pause = Math.min(5 * 2 ** tries, LONGEST_PAUSE_MILLISECONDS);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
  }
}

/** For what is left over. Failing at that must not hide how the write itself went. */
export function tidyUp(step: () => void): void {
  try {
    retryWhileHeld(step);
  } catch {
    // Another process has done it, or needs it as it is.
  }
}

export function stillHeld(path: string, { code }: NodeJS.ErrnoException): LocstampError {
  return new LocstampError(
    'REFUSED',
    `${path} cannot be written (${code}), and stays as it was. Another program, such as a virus scanner, may hold it. Try again, or check its permissions.`,
  );
}
