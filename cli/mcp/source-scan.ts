import { statSync } from 'node:fs';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { componentEntries, tagEntries } from '../../source/manifest/entries.ts';
import type { IndexedFile } from '../../source/manifest/live-index.ts';
import { loadDocument, scan, type Failure, type Load } from '../../source/manifest/scan.ts';
import type { Project } from '../../source/project.ts';

export interface Source {
  files: IndexedFile[];
  failures: Failure[];
}

const TURN_MILLISECONDS = 20;

/** By path. What a cancelled scan has read serves the next one. */
const caches = new WeakMap<Project, Map<string, IndexedFile>>();

/** The project's saved files. A scan can take many seconds, so it lets a cancel and renewals in between. */
export async function readSource(project: Project, signal: AbortSignal): Promise<Source> {
  const { root, workspace } = project;
  const cache = caches.get(project) ?? new Map<string, IndexedFile>();
  caches.set(project, cache);
  const source: Source = { files: [], failures: [] };
  let turnEnds = 0;
  for (const result of scan(root, [root, workspace], loadThrough(cache))) {
    if ('tags' in result) source.files.push(result);
    else source.failures.push(result);
    if (Date.now() < turnEnds) continue;
    await nextTurn(undefined, { signal });
    turnEnds = Date.now() + TURN_MILLISECONDS;
  }
  caches.set(project, new Map(source.files.map((file) => [file.source.path, file])));
  return source;
}

function loadThrough(cache: Map<string, IndexedFile>): Load<IndexedFile> {
  return (source, owner) => {
    const stats = statSync(source.path, { throwIfNoEntry: false });
    const version = `${stats?.ino} ${stats?.size} ${stats?.mtimeMs}`;
    const known = cache.get(source.path);
    if (known?.version === version && !owner) return known;
    const document = loadDocument(source, owner);
    const file = {
      source,
      version,
      components: document.components,
      tags: tagEntries(document),
      componentEntries: componentEntries(document),
    };
    cache.set(source.path, file);
    return file;
  };
}
