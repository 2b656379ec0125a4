import { dirname } from 'node:path';

/** A folder and each one above it, up to the top of the file system. */
export function ancestors(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestors(parent)];
}
