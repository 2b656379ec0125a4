import { setTimeout as sleep } from 'node:timers/promises';

/** Repeats `attempt` until it stops throwing. When time is up, its last error is the failure. */
export async function eventually<T>(attempt: () => Promise<T>, timeout = 45_000): Promise<T> {
  const deadline = Date.now() + timeout;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(100);
    }
  }
}

/**
 * Call this before changing a file that a dev server watches. Vite's watcher drops a change within
 * 50 ms of the last one that it saw, and a hot update and its check can take less.
 */
export function letWatchersSettle(): Promise<void> {
  return sleep(150);
}
