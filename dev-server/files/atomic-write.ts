import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** Leaves the old content or the new, whenever the process dies. An existing file keeps its mode and owner. */
export function writeAtomically(path: string, text: string): void {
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
    fs.renameSync(temporary, path);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

function keepMetadata(handle: number, { mode, uid, gid }: fs.Stats): void {
  // Only root can give a file away, and a server in a container often is.
  if (process.getuid?.() === 0) fs.fchownSync(handle, uid, gid);
  fs.fchmodSync(handle, mode);
}
