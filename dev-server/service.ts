import type { IncomingMessage, ServerResponse } from 'node:http';
import { LocstampError } from '../shared-loc/browser/error.ts';
import { Reporter } from '../shared-loc/reporter.ts';
import { checkCaller, checkLocal } from './access.ts';
import { announce } from './agents/announce.ts';
import { PREFIX } from './client-script.ts';
import { readJson, sendError, sendJson } from './http.ts';
import type { ServerOptions } from './options.ts';
import { ROUTES } from './routes/index.ts';
import type { Route } from './routes/route.ts';
import { ServerState, type HostInfo } from './state.ts';

/** Connect style. Without `next`, other paths get a 404. */
export type Middleware = (
  request: IncomingMessage,
  response: ServerResponse,
  next?: () => void,
) => void;

export interface Host extends HostInfo {
  /** Routes outside our prefix, by path. */
  aliases?: Record<string, Route>;
}

/** Answers the routes of one dev server. */
export class Service extends ServerState {
  readonly #aliases: Host['aliases'];
  #announced: Promise<(() => void) | undefined> | undefined;

  /** @param options Already checked. */
  constructor(options: ServerOptions, { aliases, ...host }: Host = {}) {
    super(options, host);
    this.#aliases = aliases;
  }

  /** Lets agents find this server. A host that isn't sure that it serves leaves this to the first request. */
  announce(): this {
    this.#announced ??= announce(this, this.middleware).catch((error: unknown) => {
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

  /** Whether a request is for this app. One that names none is for any. */
  isMeant(query: URLSearchParams): boolean {
    const app = query.get('app');
    return !app || app === this.project.root || (!!this.host.isApart && !query.has('only'));
  }

  readonly middleware: Middleware = (request, response, next) => {
    this.announce();
    // Connect and Express cut off the path that a middleware is mounted at.
    const { originalUrl = request.url ?? '' } = request as { originalUrl?: string };
    const [path = '', query] = originalUrl.split(/\?(.*)/s);
    // Under any base path.
    const [, name] = path.split(PREFIX);
    const alias = this.#aliases?.[path];
    if (name === undefined && !alias && next) return next();
    const search = new URLSearchParams(query);
    // Under a path of its own, the host may be the proxy of the app that is meant.
    if (next && !path.startsWith(PREFIX) && !this.isMeant(search)) return next();
    const route = alias ?? (name && Object.hasOwn(ROUTES, name) ? ROUTES[name] : undefined);
    this.#answer(route, search, request, response).catch((error: unknown) => {
      // A page that may not load the overlay cannot read why.
      if (name?.endsWith('.js') && route && error instanceof LocstampError)
        this.warnOnce(`A page did not get the overlay. ${error.reason}`);
      sendError(response, error);
    });
  };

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
    if (!this.isMeant(query))
      throw new LocstampError(
        'OTHER_APP',
        `This is the server of ${this.project.root}, and not of ${query.get('app')}. Set that app's option "inspector.server" to its own server's URL.`,
      );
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
