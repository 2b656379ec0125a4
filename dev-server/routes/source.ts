import { randomUUID } from 'node:crypto';
import { LocstampError } from '../../shared-loc/browser/error.ts';
import type { Location } from '../../shared-loc/browser/location.ts';
import type {
  ComponentQuery,
  Launch,
  Places,
  SiteHint,
} from '../../shared-loc/browser/protocol.ts';
import { isRecord, requireText } from '../../shared-loc/check-options.ts';
import { locateDefinition } from '../../source/definitions.ts';
import { describeTag } from '../../source/describe.ts';
import type { Project } from '../../source/project.ts';
import { findSites } from '../../source/sites.ts';
import { openInEditor } from '../editor/launch.ts';
import { requireList } from '../http.ts';
import type { ServerOptions } from '../options.ts';
import { traceOnServer } from '../server-calls.ts';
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
      const { document, tag } = service.project.findTag(requireText(input, 'loc'), input.tag);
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
    // It also answers what else `inspect` needs, so that one request is enough.
    handle({ input, service: { project } }): Places {
      const list = (name: string) => requireList(input, name, MOST_HINTS);
      const each = (name: string, find: (item: unknown) => Location | null) =>
        name in input ? list(name).map(find) : undefined;
      return {
        sites: findSites(project, list('hints').map(toHint).map(traceOnServer)),
        locs: each('locs', (loc) => tryToLocate(project, String(loc))),
        definitions: each('components', (query) => locateDefinition(project, toQuery(query))),
      };
    },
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
  const source = project.shownFile(file);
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
  const { line, column, name, order, frame } = hint;
  return {
    file: requireText(hint, 'file'),
    line: Number(line) || undefined,
    column: Number(column) || undefined,
    name: String(name ?? ''),
    order: Array.isArray(order) ? [Number(order[0]), Number(order[1])] : undefined,
    frame: isRecord(frame)
      ? {
          url: requireText(frame, 'url'),
          line: Number(frame.line) || 1,
          column: Number(frame.column) || 1,
          mayHaveMoved: frame.mayHaveMoved === true,
        }
      : undefined,
  };
}

export function toQuery(query: unknown): ComponentQuery {
  if (!isRecord(query))
    throw new LocstampError('BAD_ARGUMENT', 'A component must be { name, file, near }.');
  const { file, near } = query;
  return {
    name: requireText(query, 'name'),
    file: typeof file === 'string' ? file : undefined,
    near: Array.isArray(near) ? near.map(String) : [],
  };
}
