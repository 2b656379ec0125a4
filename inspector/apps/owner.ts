// Whose a place is. A page with one app goes no further than this file.

import type { Location } from '../../shared-loc/browser/location.ts';
import type { Settings } from '../settings.ts';
import { isCrowded, registerOf, type App } from './register.ts';

/** For each place that was found on a page with several apps, how to learn whose it is. */
export const owners = new WeakMap<Location, () => Promise<Settings>>();

/** Whether anything suggests that an element may be another app's than the overlay's. */
export function mayBeSeveral(subjects: { element: Element }[]): boolean {
  const { apps: [first, second] = [], homes = [] } = registerOf(globalThis) ?? {};
  const isStrange = (home: string) => first?.from !== home && !first?.from.startsWith(`${home}/`);
  return (
    !!second ||
    subjects.some(({ element }) => element.ownerDocument !== document) ||
    [...homes].some(isStrange)
  );
}

/**
 * The settings for all that is done with a place that `inspect` gave. If its app is not known, they
 * have a `refusal`, and lead to no server and no editor.
 */
export async function settingsFor<T extends Settings>(loc: Location | null, base: T): Promise<T> {
  return { ...base, ...(loc && (await owners.get(loc)?.())) };
}

/** The overlay's settings, with those that belong to an app taken from this one. */
export function settingsOf<T extends Settings>(app: App, base: T): T {
  const own: Settings = isHome(app, base)
    ? base
    : (app.settings ?? { server: app.from, app: app.app });
  const { root, key, edit, editorUrl, pathMap, origins } = own;
  let { server, listens } = own;
  const script = app.scripts.find((url) => url.startsWith('http'));
  // A bundle counts on the page's server for the routes, but that one is another app's.
  if (isCrowded() && origins && script && server === location.origin) {
    server = new URL(script).origin;
    listens = server === location.origin || origins.includes(location.origin);
  }
  const where = { app: own.app, from: app.from, server, key, listens };
  return { ...base, ...where, root, edit, editorUrl, pathMap, refusal: undefined };
}

export function isHome(app: App, { from, app: root }: Settings): boolean {
  return app.from === from && app.app === root;
}

/** The same for all settings that lead to the same routes. */
export function addressOf({ server, app, refusal }: Settings): string {
  return refusal ?? `${server} ${app}`;
}
