// The apps of a page. Each enters itself as its first script runs, also if its overlay never loads.

import type { PageSettings } from '../../shared-loc/browser/protocol.ts';

export interface App {
  /** The URL that its own routes are under, with a slash at the end. */
  from: string;
  /** Its root, if a server that compiles it has said so. */
  app?: string;
  /** The URLs of some of its scripts. */
  scripts: string[];
  /** Missing until its overlay has loaded. */
  settings?: PageSettings;
}

export interface Register {
  apps: App[];
  /** The URLs of the scripts that the page has loaded. */
  loaded: Set<string>;
  /** Where these came from: each local origin, and the base of each Vite server. */
  homes: Set<string>;
}

const REGISTER = Symbol.for('locstamp.apps');

type Holder = { [REGISTER]?: Register };

export function registerOf(view: object | null): Register | undefined {
  return (view as Holder | null)?.[REGISTER];
}

export function isCrowded(): boolean {
  return !!registerOf(globalThis)?.apps[1];
}

export function enterApp(server: string, app?: string): App {
  const { apps } = ((globalThis as Holder)[REGISTER] ??= watchScripts());
  const from = server.replace(/\/?$/, '/');
  let entry = apps.find((each) => each.from === from && (each.app ?? app) === (app ?? each.app));
  if (!entry) apps.push((entry = { from, scripts: [] }));
  entry.app ??= app;
  return entry;
}

export function isScript(entry: PerformanceEntry): boolean {
  return /script|other/.test((entry as PerformanceResourceTiming).initiatorType);
}

/** The base of the Vite server whose client this is. */
export function viteBase(url: string): string | undefined {
  return /^(.*\/)@vite\/client/.exec(url)?.[1];
}

/** Whether a dev server may be behind it, and not a CDN. */
export function isNearby({ hostname }: URL): boolean {
  return hostname === location.hostname || /^127\.|localhost$|^\[::1]/.test(hostname);
}

/** The browser's own list ends after 250 entries. */
function watchScripts(): Register {
  const register: Register = { apps: [], loaded: new Set(), homes: new Set() };
  new PerformanceObserver((list) => {
    for (const { name } of list.getEntries().filter(isScript)) {
      const url = new URL(name);
      if (!isNearby(url)) continue;
      register.loaded.add(name);
      register.homes.add(viteBase(name) ?? url.origin);
    }
  }).observe({ type: 'resource', buffered: true });
  return register;
}
