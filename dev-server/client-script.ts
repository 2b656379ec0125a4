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

/**
 * The whole overlay, as a module that mounts it.
 * @param server Code that gives the URL of the routes, unless the settings have one.
 */
export function clientScript(settings: PageSettings, server = 'undefined'): string {
  const bundle = readFileSync(distFile('client.global.js'), 'utf8');
  return `${bundle}\n__locstamp.start({ server: ${server}, ...${JSON.stringify(settings)} });\n`;
}

/**
 * Code that loads the overlay from the routes. It leaves no element for hydration to trip over.
 * @param url Code that gives the URL of the `client.js` route.
 */
export function bootScript(url = JSON.stringify(`${PREFIX}client.js`)): string {
  return `
;if (typeof document !== 'undefined') {
  document.head.appendChild(Object.assign(document.createElement('script'), { type: 'module', src: ${url} })).remove();
}
`;
}
