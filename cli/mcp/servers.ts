import { existsSync, realpathSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { readRecords, type ServerRecord } from '../../dev-server/agents/registry.ts';
import { PREFIX } from '../../dev-server/client-script.ts';
import { LocstampError, type ErrorCode } from '../../shared-loc/browser/error.ts';
import { Project } from '../../source/project.ts';
import { isInside } from '../../source/workspace.ts';

export interface LiveServer extends ServerRecord {
  pages: number;
  /** It didn't answer in time, so its pages are unknown and count as none. */
  busy: boolean;
}

interface Status {
  id: string;
  pages: number;
}

/** A server that is busy compiling answers late. A dead one refuses at once. */
const STATUS_MILLISECONDS = 3000;
const CALL_MILLISECONDS = 30_000;

/** The apps and dev servers that belong to the folder in which the agent works. Looked up for every call. */
export class Apps {
  readonly folder: string;
  readonly #projects = new Map<string, Project>();

  constructor(folder: string) {
    this.folder = realpathSync(folder);
  }

  /** What the servers left in the registry. None of them is asked, so a busy one holds nothing up. */
  records(app?: string): ServerRecord[] {
    const wanted = resolve(this.folder, app ?? '');
    return readRecords().filter(
      ({ root }) =>
        existsSync(root) &&
        (isInside(wanted, realpathSync(root)) || isInside(realpathSync(root), wanted)),
    );
  }

  /** Those with an open page first and busy ones last, and within that the newest first. */
  async servers(app?: string, signal?: AbortSignal): Promise<LiveServer[]> {
    const probed = await Promise.all(this.records(app).map((record) => probe(record, signal)));
    signal?.throwIfAborted();
    const rank = ({ busy, pages }: LiveServer) => (busy ? -1 : Math.sign(pages));
    return probed.filter((server) => server !== undefined).sort((a, b) => rank(b) - rank(a));
  }

  /**
   * The one app that a call is about.
   * @param file Tells apps apart, and may be relative to the app or to the agent's folder.
   */
  async choose(
    app: string | undefined,
    file?: string,
    signal?: AbortSignal,
  ): Promise<{ project: Project; server?: LiveServer; file: string }> {
    const servers = await this.servers(app, signal);
    const fromHere = file ? resolve(this.folder, file) : '';
    const holding = servers.filter(
      ({ root }) =>
        file && (existsSync(fromHere) ? isInside(root, fromHere) : existsSync(resolve(root, file))),
    );
    const choices = holding.length > 0 ? holding : servers;
    const roots = [...new Set(choices.map(({ root }) => root))];
    if (roots.length > 1) {
      throw new LocstampError(
        'CONFLICT',
        `Several apps are running. Pass "app" as one of: ${roots.map((root) => this.nameOf(root)).join(', ')}.`,
      );
    }
    const [server] = choices;
    const project = this.project(
      server?.root ?? resolve(this.folder, app ?? ''),
      server?.workspace,
    );
    const isFromHere = file && !existsSync(resolve(project.root, file)) && existsSync(fromHere);
    return { project, server, file: isFromHere ? fromHere : (file ?? '') };
  }

  project(root: string, workspace?: string): Project {
    if (!existsSync(root))
      throw new LocstampError(
        'NOT_FOUND',
        `${root} does not exist. "app" is an app's folder, from ${this.folder}.`,
      );
    const key = `${root}\0${workspace}`;
    if (!this.#projects.has(key)) this.#projects.set(key, new Project({ root, workspace }));
    return this.#projects.get(key) as Project;
  }

  nameOf(root: string): string {
    return relative(this.folder, root).replaceAll('\\', '/') || '.';
  }
}

async function probe(record: ServerRecord, cancel?: AbortSignal): Promise<LiveServer | undefined> {
  const signal = within(STATUS_MILLISECONDS, cancel);
  try {
    const { id, pages } = await callServer<Status>(record, 'status', undefined, signal);
    return id === record.id ? { ...record, pages, busy: false } : undefined;
  } catch {
    return signal.aborted ? { ...record, pages: 0, busy: true } : undefined;
  }
}

/** `callServer` for a tool: it ends with the tool's call, or at the usual time limit. */
export function askServer<T>(
  signal: AbortSignal,
  server: ServerRecord | undefined,
  route: string,
  body?: object,
): Promise<T> {
  return callServer(server, route, body, within(CALL_MILLISECONDS, signal));
}

/** Not `AbortSignal.any` over a `timeout`: Node 20 can collect that one before it fires. */
export function within(milliseconds: number, cancel?: AbortSignal): AbortSignal {
  const limit = new AbortController();
  setTimeout(() => limit.abort(), milliseconds).unref();
  return cancel ? AbortSignal.any([limit.signal, cancel]) : limit.signal;
}

export async function callServer<T>(
  server: ServerRecord | undefined,
  route: string,
  body?: object,
  signal = AbortSignal.timeout(CALL_MILLISECONDS),
): Promise<T> {
  if (!server)
    throw new LocstampError(
      'NO_SERVER',
      "No dev server with locstamp is running for this project. Start the app's dev server.",
    );
  const init = {
    signal,
    ...(body && { method: 'POST', body: JSON.stringify(body) }),
  };
  const response = await fetch(`${server.url}${PREFIX}${route}`, init).catch(() => {
    throw new LocstampError(
      'NO_SERVER',
      'The dev server does not answer. If it is restarting or busy, try again; if it is suspended, resume it.',
    );
  });
  const answer = (await response.json()) as T & { code: ErrorCode; message: string };
  if (!response.ok) throw new LocstampError(answer.code, answer.message);
  return answer;
}
