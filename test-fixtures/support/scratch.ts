import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from '@jest/globals';
import { writeFiles } from './files.ts';

/** Gives a function that writes files into a new folder. The folders go when the test file ends. */
export function useScratch(): (files?: Record<string, string>) => string {
  const base = realpathSync(mkdtempSync(join(tmpdir(), 'locstamp-')));
  if (!process.env.LOCSTAMP_KEEP) afterAll(() => rmSync(base, { recursive: true, force: true }));
  return (files = {}) => {
    const folder = mkdtempSync(join(base, 'p'));
    writeFiles(folder, files);
    return folder;
  };
}
