// How the bundler finds modules, where an integration can tell.

import { asRecord, asTexts } from './configs.ts';

/** The `resolve` of Vite's, webpack's or Rspack's config, as it is, and the base. */
export interface HostResolve {
  alias?: unknown;
  extensions?: unknown;
  modules?: unknown;
  /** The path that its pages' URLs start with. */
  base?: string;
}

interface Alias {
  find: string | RegExp;
  isExact: boolean;
  targets: string[];
}

/** What the first alias that fits makes of a specifier, or `undefined` if none does. */
export function applyAliases({ alias }: HostResolve, specifier: string): string[] | undefined {
  for (const { find, isExact, targets } of aliasesIn(alias)) {
    if (typeof find !== 'string') {
      if (specifier.search(find) >= 0) return targets.map((each) => specifier.replace(find, each));
    } else if (specifier === find || (!isExact && specifier.startsWith(`${find}/`))) {
      return targets.map((each) => each + specifier.slice(find.length));
    }
  }
}

/** Vite has a list of `{ find, replacement }`, and webpack an object or a list of `{ name, alias }`. */
function aliasesIn(setting: unknown): Alias[] {
  const list = Array.isArray(setting)
    ? setting.map(asRecord)
    : Object.entries(asRecord(setting)).map(([key, alias]) =>
        asRecord({ name: key.replace(/\$$/, ''), onlyModule: key.endsWith('$'), alias }),
      );
  return list.flatMap(({ name, find = name, alias, replacement = alias, onlyModule }) =>
    typeof find === 'string' || Object.prototype.toString.call(find) === '[object RegExp]'
      ? { find: find as Alias['find'], isExact: !!onlyModule, targets: asTexts(replacement) }
      : [],
  );
}
