// How a tool finds running dev servers: each leaves a small file in the user's home folder. That
// works from any folder of a monorepo, and puts nothing in the project for its watchers to see.

import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { readSaved } from '../../shared-loc/origin.ts';
import { writeAtomically } from '../../source/files/atomic-write.ts';
import { isRunning } from '../../source/files/lock.ts';
import { parseJson } from '../../source/files/parse-json.ts';

export interface ServerRecord {
  version: 1;
  /** A server answers `status` with this, which tells it from a later one on the same port. */
  id: string;
  pid: number;
  url: string;
  host: string;
  root: string;
  workspace: string;
  startedAt: number;
}

function folder(): string {
  return join(process.env.LOCSTAMP_HOME ?? join(homedir(), '.locstamp'), 'servers');
}

/** Gives a function that removes the record. */
export function register(record: ServerRecord): () => void {
  const path = join(folder(), `${record.id}.json`);
  mkdirSync(folder(), { recursive: true, mode: 0o700 });
  // Also clears out the records of servers that were killed.
  readRecords();
  writeAtomically(path, JSON.stringify(record));
  return () => rmSync(path, { force: true });
}

/** The records whose process still runs, newest first. */
export function readRecords(): ServerRecord[] {
  const records = [];
  for (const name of namesIn(folder()).filter((each) => each.endsWith('.json'))) {
    const path = join(folder(), name);
    const record = parseJson(readSaved(path) ?? '') as ServerRecord | null | undefined;
    if (!record || !isRunning(record.pid)) rmSync(path, { force: true });
    else if (record.version === 1 && /^http:\/\/127\.0\.0\.1:\d+$/.test(record.url))
      records.push(record);
  }
  return records.sort((a, b) => b.startedAt - a.startedAt);
}

export function namesIn(path: string): string[] {
  try {
    return readdirSync(path);
  } catch {
    return [];
  }
}
