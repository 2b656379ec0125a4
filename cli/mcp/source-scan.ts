import { setImmediate as nextTurn } from 'node:timers/promises';
import { Document } from '../../source/document.ts';
import { MOST_TEXT_CHARACTERS, tagEntries, type TagEntry } from '../../source/manifest/entries.ts';
import type { IndexedFile } from '../../source/manifest/live-index.ts';
import type { Failure } from '../../source/manifest/scan.ts';
import type { Project } from '../../source/project.ts';

export interface Source {
  files: IndexedFile[];
  failures: Failure[];
}

const TURN_MILLISECONDS = 20;

/** The project's saved files. */
export async function readSource(project: Project, signal: AbortSignal): Promise<Source> {
  const results = await inTurns(project.index.read(), signal);
  return {
    files: results.filter((result) => 'tags' in result),
    failures: results.filter((result) => 'message' in result),
  };
}

/** A scan can take many seconds, so it lets a cancel and renewals in between. */
export async function inTurns<T>(scan: Iterable<T>, signal: AbortSignal): Promise<T[]> {
  const results: T[] = [];
  let turnEnds = 0;
  for (const result of scan) {
    results.push(result);
    if (Date.now() < turnEnds) continue;
    await nextTurn(undefined, { signal });
    turnEnds = Date.now() + TURN_MILLISECONDS;
  }
  return results;
}

/** The index keeps only the start of a long text, so a file that has one is read again. */
export function withWholeTexts({ source, tags }: IndexedFile): TagEntry[] {
  const isCut = tags.some(({ text }) => text?.length === MOST_TEXT_CHARACTERS);
  return isCut ? tagEntries(Document.read(source), Infinity) : tags;
}
