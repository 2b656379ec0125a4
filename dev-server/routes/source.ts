import { randomUUID } from 'node:crypto';
import { LocstampError } from '../../shared-loc/browser/error.ts';
import type { Location } from '../../shared-loc/browser/location.ts';
import type { Launch, SiteHint } from '../../shared-loc/browser/protocol.ts';
import { isRecord, requireText } from '../../shared-loc/check-options.ts';
import { describeTag } from '../../source/describe.ts';
import type { Project } from '../../source/project.ts';
import { findSites } from '../../source/sites.ts';
import { openInEditor } from '../editor/launch.ts';
import { requireList } from '../http.ts';
import type { ServerOptions } from '../options.ts';
import type { Route, Routes } from './route.ts';

const MOST_HINTS = 500;
const MOST_LAUNCHES = 20;

/** The latest that were still pending when `open` answered, by the ID that each was given. */
const launches = new Map<string, Launch>();

export const sourceRoutes: Routes = {
  open: {
    method: 'POST',
    handle: ({ input, service }) =>
      open(service.project, requireText(input, 'loc'), input.follow === true),
  },

  launch: {
    method: 'GET',
    handle: ({ input }) => launches.get(requireText(input, 'id')) ?? { pending: false },
  },

  source: {
    method: 'GET',
    handle({ input, service }) {
      const { document, tag } = service.project.findTag(requireText(input, 'loc'));
      return describeTag(document, tag);
    },
  },

  resolve: {
    method: 'POST',
    handle: ({ input, service }) => ({
      locs: requireList(input, 'locs', MOST_HINTS).map((loc) =>
        tryToLocate(service.project, String(loc)),
      ),
    }),
  },

  sites: {
    method: 'POST',
    handle: ({ input, service }) => ({
      sites: findSites(service.project, requireList(input, 'hints', MOST_HINTS).map(toHint)),
    }),
  },
};

/** launch-editor-middleware's route, whose `file` may lack a line. */
export const openByQuery: Route = {
  method: 'GET',
  handle({ input, service }) {
    const file = requireText(input, 'file');
    return open(service.project, /:\d+$/.test(file) ? file : `${file}:1:1`);
  },
};

async function open(
  project: Project<ServerOptions>,
  stamp: string,
  follow = false,
): Promise<object> {
  const { file, line, column } = project.locate(stamp);
  const source = project.sourceFile(file);
  const launch = await openInEditor({ path: source.path, line, column }, project.options);
  const id = follow && launch.pending ? remember(launch) : undefined;
  return { file: source.file, line, column, launch: id };
}

function remember(launch: Launch): string {
  const id = randomUUID();
  launches.set(id, launch);
  for (const old of [...launches.keys()].slice(0, -MOST_LAUNCHES)) launches.delete(old);
  return id;
}

function tryToLocate(project: Project, stamp: string): Location | null {
  try {
    return project.locate(stamp);
  } catch (error) {
    if (error instanceof LocstampError) return null;
    throw error;
  }
}

function toHint(hint: unknown): SiteHint {
  if (!isRecord(hint))
    throw new LocstampError('BAD_ARGUMENT', 'Each hint must be { file, line, column, name }.');
  const { line, column, name } = hint;
  return {
    file: requireText(hint, 'file'),
    line: Number(line) || undefined,
    column: Number(column) || undefined,
    name: String(name ?? ''),
  };
}
