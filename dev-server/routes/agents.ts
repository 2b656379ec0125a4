import { stripVTControlCharacters } from 'node:util';
import { LocstampError } from '../../shared-loc/browser/error.ts';
import type { LineQuery } from '../../shared-loc/browser/protocol.ts';
import { requireText } from '../../shared-loc/check-options.ts';
import { toSourceFile } from '../../shared-loc/source-file.ts';
import { Document } from '../../source/document.ts';
import { tagEntries } from '../../source/manifest/entries.ts';
import type { Project } from '../../source/project.ts';
import type { BuildInfo } from '../agents/build-info.ts';
import { checkUp } from '../checkup/checkup.ts';
import type { ServerState } from '../state.ts';
import type { Routes } from './route.ts';

const MOST_ITEMS = 200;
const MOST_ERRORS = 20;
const MOST_ERROR_CHARACTERS = 2000;

export const agentRoutes: Routes = {
  status: {
    method: 'GET',
    handle: ({ service: { id, pages, project, host } }) => ({
      id,
      host: host.name,
      root: project.root,
      pages: pages.count,
      edit: project.options.edit === true,
    }),
  },

  checkup: {
    method: 'GET',
    local: true,
    handle: ({ service }) => checkUp(service),
  },

  link: {
    method: 'GET',
    handle: ({ service, request }) => service.link.offer(request),
  },

  inspect: {
    method: 'POST',
    local: true,
    handle: ({ input, service }) =>
      service.pages.ask(queryFor(service.project, requireText(input, 'file'), Number(input.line))),
  },

  dependents: {
    method: 'GET',
    async handle({ input, service }) {
      const info = buildInfoOf(service, 'dependents');
      const source = service.project.sourceFile(requireText(input, 'file'));
      const importers = await info.importersOf(source.path);
      const files = [
        ...new Set(
          importers?.filter((path) => path !== source.path).map((path) => fromRoot(service, path)),
        ),
      ].sort();
      return {
        file: source.file,
        loaded: importers !== undefined,
        total: files.length,
        dependents: files.slice(0, MOST_ITEMS),
      };
    },
  },

  errors: {
    method: 'GET',
    async handle({ service }) {
      const errors = await buildInfoOf(service, 'errors').errors();
      const shown = errors
        .slice(0, MOST_ERRORS)
        .map(({ message, path, line = null, column = null }) => ({
          message: stripVTControlCharacters(message).slice(0, MOST_ERROR_CHARACTERS),
          file: path ? fromRoot(service, path) : null,
          line,
          column,
        }));
      return { total: errors.length, errors: shown };
    },
  },
};

function queryFor(project: Project, file: string, line: number): LineQuery {
  const document = Document.read(project.sourceFile(file));
  const entries = tagEntries(document);
  const onLine = entries.filter((tag) => tag.line === line);
  // An agent often names a line inside a tag that spans several.
  const start =
    onLine[0] ?? entries.findLast((tag) => tag.line < line && line <= tag.range.end.line);
  if (!start)
    throw new LocstampError(
      'NOT_FOUND',
      `Line ${line} of ${document.source.file} is in no tag. Search the file for its tags.`,
    );
  const tags = onLine.length > 0 ? onLine : [start];
  return {
    file: start.file,
    line: start.line,
    ids: tags.map(({ id }) => id),
    calls: tags.filter(({ element }) => !element).map(({ name }) => name),
  };
}

function buildInfoOf({ host }: ServerState, what: string): BuildInfo {
  if (host.build) return host.build;
  throw new LocstampError(
    'UNSUPPORTED_HOST',
    `"${what}" is not on this host (${host.name}). Vite, webpack, Rspack and "next dev --webpack" have it.`,
  );
}

function fromRoot({ project }: ServerState, path: string): string {
  return toSourceFile(path, project.root)?.file ?? path;
}
