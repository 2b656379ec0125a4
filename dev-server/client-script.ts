import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { PageSettings } from '../shared-loc/browser/protocol.ts';
import type { ServerOptions } from './options.ts';

export const PREFIX = '/__locstamp/';

/** A file of the built package. This module and the bundles both stand one folder below its top. */
export function distFile(name: string): string {
  return createRequire(import.meta.url).resolve(`../dist/${name}`);
}

export function pageSettings(
  { attribute, edit, inspector }: ServerOptions,
  root: string,
): PageSettings {
  return { attribute, edit, root, ...(typeof inspector === 'object' && inspector) };
}

/** The whole overlay, as a script that mounts it. */
export function clientScript(settings: PageSettings): string {
  const bundle = readFileSync(distFile('client.global.js'), 'utf8');
  return starter(settings, 'location.origin', bundle);
}

/** A module that mounts the overlay, from the parts that are served beside it. */
export function clientModule(settings: PageSettings): string {
  const code = starter(settings, "new URL('..', import.meta.url).href");
  return `import * as __locstamp from './overlay.js';\n${code}`;
}

/** @param server Code that gives the URL that the routes are under, unless the settings have one. */
function starter(settings: PageSettings, server: string, bundle = ''): string {
  const start = `__locstamp.start({ server: ${server}, ...${JSON.stringify(settings)} });`;
  const under = settings.server ? JSON.stringify(settings.server) : server;
  return arrival(under, `{${bundle}\n${start}}`, settings.key);
}

/**
 * Code that loads the overlay from the routes. `import()` inherits its script's nonce, is no sink
 * of Trusted Types, and leaves no element for hydration to trip over.
 * @param server Code that gives the URL that the routes are under.
 */
export function bootScript(server: string): string {
  const asWritten = '/* @vite-ignore */ /* webpackIgnore: true */ /* turbopackIgnore: true */';
  // Not at once: Next times the hook that this runs in, and logs a slow one.
  return arrival(server, `Promise.resolve().then(() => import(${asWritten} routes + 'client.js'))`);
}

/** Declares nothing outside itself, and does nothing in a worker or on a server. */
function arrival(server: string, load: string, key?: string): string {
  return `;(() => {
if (typeof document === 'undefined') return;
const routes = (${server}).replace(/\\/$/, '') + '${PREFIX}';
${readFileSync(distFile('arrive.global.js'), 'utf8')}
__locstampArrival.arrive(routes + 'trouble${key ? `?key=${key}` : ''}', () => ${load});
})();
`;
}
