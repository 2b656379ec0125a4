import { isUtf8 } from 'node:buffer';
import { accessSync, constants } from 'node:fs';
import { LocstampError } from '../../shared-loc/browser/error.ts';
import type { SourceFile } from '../../shared-loc/source-file.ts';
import { readContent, writeAtomically } from './atomic-write.ts';
import { withLock } from './lock.ts';

/**
 * The one way in which a user's source file changes: locked, read afresh, written atomically.
 * @param change Gets the text, or `undefined` for a file that is not there yet, and gives the new text.
 */
export async function rewriteFile(
  { path, file }: SourceFile,
  change: (before: string | undefined) => string,
): Promise<string> {
  try {
    return await withLock(path, () => {
      const bytes = readContent(path);
      if (bytes && !isUtf8(bytes)) {
        throw new LocstampError(
          'REFUSED',
          `${file} is not UTF-8, and a write would damage it. Save it as UTF-8.`,
        );
      }
      // A rename would replace a file that is marked read-only.
      if (bytes) accessSync(path, constants.W_OK);
      const before = bytes?.toString();
      const after = change(before);
      if (after !== before) writeAtomically(path, after, bytes);
      return after;
    });
  } catch (error) {
    const { syscall, code } = error as NodeJS.ErrnoException;
    throw syscall
      ? new LocstampError(
          'REFUSED',
          `${file} cannot be written (${code}). Check its permissions and the disk.`,
        )
      : error;
  }
}
