import { readServerOptions, type ServerOptions } from './options.ts';
import { Service, type Middleware } from './service.ts';

export type { Middleware, ServerOptions as Options };

/** The routes under `/__locstamp/`, for Connect, Express or `http.createServer`. Development only. */
export function createMiddleware(options?: ServerOptions): Middleware {
  return new Service(readServerOptions(options)).middleware;
}
