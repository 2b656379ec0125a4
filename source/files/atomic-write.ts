import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { LocstampError } from '../../shared-loc/browser/error.ts';
import { isHeld, retryWhileHeld, stillHeld, tidyUp } from './held.ts';

/** A file's bytes, or `null` for a file that is not there. */
export type Content = Buffer | null;

export function readContent(path: string): Content {
  return retryWhileHeld(() => (fs.existsSync(path) ? fs.readFileSync(path) : null));
}

/**
 * Leaves the old content or the new, whenever the process dies. An existing file keeps its mode and owner.
 * @param basis What `text` was made from, if the caller has read the file.
 */
export function writeAtomically(path: string, text: string, basis?: Content): void {
  const before = fs.statSync(path, { throwIfNoEntry: false });
  // In the same folder, since a rename doesn't cross file systems.
  const temporary = join(dirname(path), `.${basename(path).slice(0, 100)}.${randomUUID()}.tmp`);
  try {
    const handle = fs.openSync(temporary, 'wx', before?.mode);
    try {
      fs.writeFileSync(handle, text);
      if (before) keepMetadata(handle, before);
      fs.fsyncSync(handle);
    } finally {
      fs.closeSync(handle);
    }
    replaceFile(temporary, path, basis);
  } finally {
    discard(temporary);
  }
}

/** A rename that outwaits a scanner. Whoever changes the file during that wait keeps their change. */
export function replaceFile(temporary: string, path: string, basis?: Content): void {
  try {
    const expected = basis === undefined ? readContent(path) : basis;
    retryWhileHeld((isRetry) => {
      if (isRetry) requireContent(path, expected);
      fs.renameSync(temporary, path);
    });
  } catch (error) {
    throw isHeld(error) ? stillHeld(path, error) : error;
  }
}

export function discard(temporary: string): void {
  tidyUp(() => fs.rmSync(temporary, { recursive: true, force: true }));
}

function requireContent(path: string, expected: Content): void {
  const now = readContent(path);
  if (now && expected ? now.equals(expected) : now === expected) return;
  throw new LocstampError(
    'CONFLICT',
    `${path} has changed meanwhile, so nothing was written. Try again.`,
  );
}

function keepMetadata(handle: number, { mode, uid, gid }: fs.Stats): void {
  // Only root can give a file away, and a server in a container often is.
  if (process.getuid?.() === 0) fs.fchownSync(handle, uid, gid);
  fs.fchmodSync(handle, mode);
}
