import type { ResolvedConfig, ViteDevServer } from 'vite';
import type { ServerOptions } from '../../dev-server/options.ts';
import type { Service } from '../../dev-server/service.ts';
import { loadServer } from '../load-server.ts';
import { viteBuildInfo } from './build-info.ts';

export function mountRoutes(server: ViteDevServer, options: ServerOptions): Service {
  const { config, middlewares, httpServer } = server;
  const { allowedHosts, cors, host } = config.server;
  // What the user has listed for Vite by name needs no second list. Wildcards don't carry over.
  const named = (...values: unknown[]) =>
    values.flat().filter((value): value is string => typeof value === 'string' && value !== '*');
  const merged = {
    ...options,
    allowedHosts: named(options.allowedHosts, allowedHosts, host),
    allowedOrigins: named(options.allowedOrigins, typeof cors === 'object' && cors.origin),
  };
  const service = new (loadServer().Service)(merged, {
    name: 'Vite',
    root: config.root,
    resolve: { ...config.resolve, base: baseOf(config) },
    returns: config.server.ws !== false,
    build: viteBuildInfo(server),
  });
  // Frameworks also start servers that never listen, to load a config or to sync.
  httpServer?.once('listening', () => service.announce()).once('close', () => service.close());
  middlewares.use(service.middleware);
  return service;
}

/** Astro keeps its base from Vite, and tells only the app's code. */
function baseOf({ base, define }: ResolvedConfig): string {
  return /^"(.*)"$/.exec(String(define?.['import.meta.env.BASE_URL']))?.[1] ?? base;
}
