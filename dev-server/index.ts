import type { Change, TagSource } from '../shared-loc/browser/protocol.ts';
import { isRecord } from '../shared-loc/check-options.ts';
import { describeTag } from '../source/describe.ts';
import { editTag } from '../source/edit/edit.ts';
import { Project } from '../source/project.ts';
import { readServerOptions, type ServerOptions } from './options.ts';
import { Service } from './service.ts';

export type { Change, TagSource, ServerOptions as Options };

/** Takes Node's request and response, without our types needing Node's. With no `next`, other paths get a 404. */
export type Middleware = (request: object, response: object, next?: () => void) => void;

/** The routes under `/__locstamp/`, for Connect, Express or `http.createServer`. Development only. */
export function createMiddleware(options?: ServerOptions): Middleware {
  return new Service(readServerOptions(options), { isApart: true }).middleware as Middleware;
}

/** What the `source` route answers for a stamp's value, with the `hash` that an edit needs. */
export function readSource(loc: string, options?: ServerOptions): TagSource {
  const { document, tag } = new Project(readServerOptions(options)).findTag(String(loc));
  return describeTag(document, tag);
}

/** What the `edit` route does, for scripts. It needs no `edit: true`: to call it is to ask. */
export async function editSource(
  request: { loc: string; hash: string; change: Change },
  options?: ServerOptions,
): Promise<{ hash: string }> {
  const { hash } = await editTag(
    new Project(readServerOptions(options)),
    isRecord(request) ? request : {},
  );
  return { hash };
}
