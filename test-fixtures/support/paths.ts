import { mkdirSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const checkout = resolve(fileURLToPath(import.meta.url), '../../..');

/** Outside the checkout, where no import can fall back on the checkout's packages. */
export function testFolder(): string {
  return resolve(process.env.LOCSTAMP_TEST_DIR || join(tmpdir(), 'locstamp-testing'));
}

/** A folder that goes when the run ends. A run is named by the ID of its first process. */
export function workFolder(name: string): string {
  return made(join(testFolder(), 'runs', process.env.LOCSTAMP_TEST_RUN ?? `${process.pid}`, name));
}

/** The folder that all runs share. */
export function cacheFolder(): string {
  return made(join(testFolder(), 'install-cache'));
}

function made(folder: string): string {
  mkdirSync(folder, { recursive: true });
  return realpathSync(folder);
}
