import { join } from 'node:path';
import type { ResolvedConfig, ViteDevServer } from 'vite';
import { bootScript } from '../../dev-server/client-script.ts';
import type { ServerOptions } from '../../dev-server/options.ts';
import type { Service } from '../../dev-server/service.ts';
import { resolveFrom } from '../../shared-loc/load.ts';
import { loadServer } from '../load-server.ts';
import { viteBuildInfo } from './build-info.ts';

/** Every page loads this module of Vite's, also when a framework or a back end writes the HTML. */
export const VITE_CLIENT = /\/vite\/dist\/client\/client\.mjs(?:\?|$)/;

/**
 * Svelte leaves no way from an element to its components' props. It does assign `__svelte_meta`
 * while the component runs, and a derived made just then knows the component.
 */
const RECORD_SVELTE_CONTEXTS = `
import { derived as __locstampDerived } from 'svelte/internal/client';
if (typeof Element !== 'undefined') {
  Object.defineProperty(Element.prototype, '__svelte_meta', {
    configurable: true,
    set(value) {
      Object.defineProperty(value, Symbol.for('locstamp.svelte'), { value: __locstampDerived(() => {}).ctx });
      Object.defineProperty(this, '__svelte_meta', { value, writable: true, enumerable: true, configurable: true });
    },
  });
}
`;

export function withOverlay(client: string, config: ResolvedConfig): string {
  // From this module's own URL, the routes are found under any base and from any origin.
  const boot = bootScript("import.meta.url.replace(/@vite\\/client.*/, '__locstamp/client.js')");
  return client + boot + (usesSvelte5(config) ? RECORD_SVELTE_CONTEXTS : '');
}

function usesSvelte5({ plugins, root }: ResolvedConfig): boolean {
  const hasPlugin = plugins.some(({ name }) => name.startsWith('vite-plugin-svelte'));
  return (
    hasPlugin && resolveFrom(join(root, 'package.json'), 'svelte/internal/client') !== undefined
  );
}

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
    build: viteBuildInfo(server),
  });
  // Frameworks also start servers that never listen, to load a config or to sync.
  httpServer?.once('listening', () => service.announce()).once('close', () => service.close());
  middlewares.use(service.middleware);
  return service;
}
