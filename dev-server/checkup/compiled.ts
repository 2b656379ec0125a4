import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { toSourceFile } from '../../shared-loc/source-file.ts';
import { isTallyFull, isUncached, outcomesSince } from '../../shared-loc/tally.ts';
import { isPageFile } from '../../source/outline.ts';
import type { ServerState } from '../state.ts';

const MOST_NAMED = 50;

export interface Skipped {
  reason: string;
  total: number;
  /** The first few. */
  files: string[];
}

/** The files that were compiled in the server's own process since it started. */
export interface Compiled {
  /** Whether that is all that the host serves, with no worker or disk cache beside it. */
  isAll: boolean;
  /** Whether the tally had no room for more. */
  isCut: boolean;
  stamped: number;
  /** How many of those are HTML pages. */
  pages: number;
  /** How many of the app's own files got no stamp. Packages are not meant to. */
  unstamped: number;
  skipped: Skipped[];
  warnings: string[];
}

export function compiledBy({ project: { root }, firstTurn, host }: ServerState): Compiled {
  const outcomes = outcomesSince(root, firstTurn);
  const unstamped = outcomes.filter(([, { stampedAt }]) => stampedAt <= firstTurn);
  const byReason = new Map<string, Skipped>();
  for (const [name, { reason, warning }] of unstamped) {
    if (warning || !reason) continue;
    const group = byReason.get(reason) ?? { reason, total: 0, files: [] };
    byReason.set(reason, group);
    if (group.total++ < MOST_NAMED)
      group.files.push(name.startsWith(root) ? (toSourceFile(name, root)?.file ?? name) : name);
  }
  return {
    isAll: compilesAllHere(host.name, root) && !isTallyFull(),
    isCut: isTallyFull(),
    stamped: outcomes.length - unstamped.length,
    pages: outcomes.filter(
      ([file, { stampedAt }]) =>
        stampedAt > firstTurn && isPageFile({ file, path: resolve(root, file) }),
    ).length,
    unstamped: unstamped.filter(([name]) => !/(?:^|[\\/])node_modules[\\/]/.test(name)).length,
    skipped: [...byReason.values()],
    warnings: outcomes.flatMap(([, { warning }]) => warning ?? []).slice(0, MOST_NAMED),
  };
}

/** `false` only where the tally has all that the server has compiled, and not this file. */
export function mayHaveCompiled(service: ServerState, file: string): boolean {
  const { project, firstTurn, host } = service;
  if (!compilesAllHere(host.name, project.root) || isTallyFull()) return true;
  return outcomesSince(project.root, firstTurn).some(([name]) => name === file);
}

function compilesAllHere(host: string, root: string): boolean {
  if (['Vite', 'esbuild', 'Angular'].includes(host)) return true;
  if (!isUncached(root)) return false;
  // Each of these takes the loaders after it, ours too, to a worker or replays them from the disk.
  const loaded = Object.keys(createRequire(import.meta.url).cache);
  return !loaded.some((path) => /[\\/](?:thread|cache)-loader[\\/]/.test(path));
}
