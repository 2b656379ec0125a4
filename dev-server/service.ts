import { randomUUID } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { LocstampError } from '../shared-loc/browser/error.ts';
import { Reporter } from '../shared-loc/reporter.ts';
import { currentTurn } from '../shared-loc/tally.ts';
import type { Edited } from '../source/edit/edit.ts';
import { Project } from '../source/project.ts';
import { checkCaller, checkLocal } from './access.ts';
import { announce } from './agents/announce.ts';
import type { BuildInfo } from './agents/build-info.ts';
import { Link } from './agents/link.ts';
import { NoteFeed } from './agents/note-feed.ts';
import { Pages } from './agents/pages.ts';
import { PREFIX } from './client-script.ts';
import { readJson, sendError, sendJson } from './http.ts';
import type { ServerOptions } from './options.ts';
import { ROUTES } from './routes/index.ts';
import type { Route } from './routes/route.ts';

const MOST_WARNINGS = 10;
const MOST_WARNING_CHARACTERS = 400;

/** Connect style. Without `next`, other paths get a 404. */
export type Middleware = (
  request: IncomingMessage,
  response: ServerResponse,
  next?: () => void,
) => void;

/** What an integration knows of the dev server that it mounts the routes in. */
export interface Host {
  name?: string;
  root?: string;
  build?: BuildInfo;
  /** Whether the host's own client reloads a page, or tells it, after a restart. */
  returns?: boolean;
  /** Routes outside our prefix, by path. */
  aliases?: Record<string, Route>;
}

/** The routes of one dev server, with their state. */
export class Service {
  readonly project: Project<ServerOptions>;
  readonly host: Host & { name: string };
  readonly id = randomUUID();
  readonly pages = new Pages();
  readonly noteFeed: NoteFeed;
  readonly link = new Link(this);
  readonly #warnings = new Set<string>();
  #announced: Promise<(() => void) | undefined> | undefined;
  /** For pages that an integration builds but does not serve. */
  readonly key = randomUUID();
  /** The latest edits, which can be undone. */
  readonly edits: Edited[] = [];
  /** Where the tally stood when this server started. */
  readonly firstTurn = currentTurn();
  /** Whether a page has fetched the overlay. Some hosts bundle it instead. */
  sentOverlay = false;

  /** @param options Already checked. */
  constructor(options: ServerOptions, host: Host = {}) {
    this.project = new Project(options, host.root);
    this.project.stamper.keepOutOfTally();
    this.host = { ...host, name: host.name ?? 'middleware' };
    this.noteFeed = new NoteFeed(this.project, this.pages);
  }

  /** Lets agents find this server. A host that isn't sure that it serves leaves this to the first request. */
  announce(): this {
    this.#announced ??= announce(this).catch((error: unknown) => {
      new Reporter(this.project.options.debug).note(
        `agents cannot find this server: ${String(error)}`,
      );
      return undefined;
    });
    return this;
  }

  close(): void {
    this.link.close();
    void this.#announced?.then((withdraw) => withdraw?.());
  }

  readonly middleware: Middleware = (request, response, next) => {
    this.announce();
    // Connect and Express cut off the path that a middleware is mounted at.
    const { originalUrl = request.url ?? '' } = request as { originalUrl?: string };
    const [path = '', query] = originalUrl.split(/\?(.*)/s);
    // Under any base path.
    const [, name] = path.split(PREFIX);
    const alias = this.host.aliases?.[path];
    if (name === undefined && !alias && next) return next();
    const route = alias ?? (name && Object.hasOwn(ROUTES, name) ? ROUTES[name] : undefined);
    this.#answer(route, new URLSearchParams(query), request, response).catch((error: unknown) => {
      // A page that may not load the overlay cannot read why.
      if (name?.endsWith('.js') && route && error instanceof LocstampError)
        this.warnOnce(`A page did not get the overlay. ${error.reason}`);
      sendError(response, error);
    });
  };

  /** What `warnOnce` has told the terminal. */
  get warnings(): string[] {
    return [...this.#warnings];
  }

  /** Tells the terminal. A page chooses part of the text, so it can neither steer nor flood it. */
  warnOnce(message: string): void {
    const line = message
      .replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]+/gu, ' ')
      .slice(0, MOST_WARNING_CHARACTERS);
    if (this.#warnings.has(line) || this.#warnings.size >= MOST_WARNINGS) return;
    this.#warnings.add(line);
    console.warn(`[locstamp] ${line}`);
  }

  async #answer(
    route: Route | undefined,
    query: URLSearchParams,
    request: IncomingMessage,
    response: ServerResponse,
  ): Promise<void> {
    const { options } = this.project;
    setHeaders(response, undefined);
    setHeaders(response, checkCaller(request, options, query.get('key') === this.key));
    if (!route)
      throw new LocstampError(
        'NOT_FOUND',
        `There is no such route. Under ${PREFIX} are: ${Object.keys(ROUTES).join(', ')}.`,
      );
    if (request.method === 'OPTIONS') return void response.writeHead(204).end();
    if (request.method !== route.method) {
      response.setHeader('allow', route.method);
      throw new LocstampError('BAD_METHOD', `This route takes ${route.method}.`);
    }
    if (route.local) checkLocal(request, options);
    if (route.writes && !options.edit)
      throw new LocstampError(
        'FORBIDDEN',
        'Edits are off. Turn them on with the option "edit": true.',
      );
    const input = route.method === 'POST' ? await readJson(request) : Object.fromEntries(query);
    const answer = await route.handle({ input, service: this, request, response });
    if (route === ROUTES['client.js']) this.sentOverlay = true;
    if (answer !== undefined) sendJson(response, 200, answer);
  }
}

/** Under HTTP/2, `setHeader` gives nothing to chain on. */
function setHeaders(response: ServerResponse, allowedOrigin: string | undefined): void {
  response.setHeader('cache-control', 'no-store');
  response.setHeader('x-content-type-options', 'nosniff');
  // The host's own CORS middleware may have run, and be more generous than we are.
  if (!allowedOrigin) return response.removeHeader('access-control-allow-origin');
  response.setHeader('access-control-allow-origin', allowedOrigin);
  response.setHeader('access-control-allow-headers', 'content-type');
}
