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
  return { attribute, edit, root, app: root, ...(typeof inspector === 'object' && inspector) };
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
  const start = `__locstamp.start({ server: from, from, ...${JSON.stringify(settings)} });`;
  return arrival(server, `{${bundle}\n${start}}`, settings);
}

/**
 * Code that loads the overlay from the routes. `import()` inherits its script's nonce, is no sink
 * of Trusted Types, and leaves no element for hydration to trip over.
 * @param server Code that gives the URL that the routes are under.
 * @param app The app's root, by which a server that stands in front of it knows to pass the request on.
 */
export function bootScript(server: string, app?: string): string {
  const asWritten = '/* @vite-ignore */ /* webpackIgnore: true */ /* turbopackIgnore: true */';
  // Not at once: Next times the hook that this runs in, and logs a slow one.
  const client = JSON.stringify(`client.js${queryOf({ app })}`);
  const load = `Promise.resolve().then(() => import(${asWritten} routes + ${client}))`;
  return arrival(server, load, { app });
}

/** Declares nothing outside itself, and does nothing in a worker or on a server. */
function arrival(from: string, load: string, { server, key, app }: PageSettings): string {
  const trouble = JSON.stringify(`trouble${queryOf({ key, app })}`);
  return `;(() => {
if (typeof document === 'undefined') return;
const from = ${from};
const routes = ${server ? JSON.stringify(server) : 'from'}.replace(/\\/$/, '') + '${PREFIX}';
${readFileSync(distFile('arrive.global.js'), 'utf8')}
__locstampArrival.arrive(routes + ${trouble}, () => ${load}, from, ${JSON.stringify(app)});
})();
`;
}

function queryOf(values: Record<string, string | undefined>): string {
  const given = Object.entries(values).filter((pair): pair is [string, string] => !!pair[1]);
  return given.length > 0 ? `?${new URLSearchParams(given)}` : '';
}
