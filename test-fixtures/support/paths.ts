import { mkdirSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const checkout = resolve(fileURLToPath(import.meta.url), '../../..');

/** A folder outside the checkout, where no import can fall back on the checkout's packages. */
export function workFolder(name: string): string {
  const folder = join(process.env.LOCSTAMP_TEST_DIR ?? join(tmpdir(), 'locstamp-tests'), name);
  mkdirSync(folder, { recursive: true });
  return realpathSync(folder);
}
