import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { refuseNonJson, type Options } from '../../shared-loc/options.ts';
import { resolveRoot } from '../../shared-loc/source-file.ts';
import { loaderClue, loaderExtensions, loaderPath } from '../webpack/config.ts';
import { withMdxStamps } from '../webpack/mdx-rules.ts';
import { isNextFrom } from './version.ts';

export interface TurbopackConfig {
  rules?: Record<string, unknown>;
  resolveAlias?: Record<string, unknown>;
  /** The oldest form of rules, by file extension. */
  loaders?: Record<string, unknown>;
}

export interface WithTurbopack {
  turbopack?: TurbopackConfig;
  experimental?: { turbo?: TurbopackConfig };
}

/**
 * The scripts that Turbopack compiles by itself. Rules are keyed by their glob, so these stand in
 * an order in which no user would put them.
 */
const SCRIPTS = ['tsx', 'jsx', 'mjs', 'cjs', 'js', 'mts', 'cts', 'ts'];

const globOf = (endings: string[]) => `*.{${endings.join()}}`;

/** Adds `ours` to the user's settings, where this version of Next reads them. The user's win. */
export function withTurbopackSettings<T extends WithTurbopack>(
  config: T,
  ours: TurbopackConfig,
): T {
  const older = config.experimental?.turbo;
  const hasOwnKey = isNextFrom(15, 3);
  // Next 15 reads a setting from its older place only while the newer one has none.
  const own = hasOwnKey ? { ...older, ...config.turbopack } : { ...older };
  const added = {
    rules: { ...ours.rules, ...(own.rules ?? rulesOf(own.loaders)) },
    ...(ours.resolveAlias && { resolveAlias: { ...ours.resolveAlias, ...own.resolveAlias } }),
  };
  return hasOwnKey
    ? { ...config, turbopack: { ...config.turbopack, ...added } }
    : { ...config, experimental: { ...config.experimental, turbo: { ...older, ...added } } };
}

/** Next does the same, but only for a config that has no rules. */
function rulesOf(loaders: TurbopackConfig['loaders'] = {}): Record<string, unknown> {
  return Object.fromEntries(Object.entries(loaders).map(([ending, list]) => [`*${ending}`, list]));
}

function asLoaderOptions(given: Options): Options {
  refuseNonJson(given, 'Turbopack');
  // An `undefined` among the options crashes Turbopack's start-up.
  return JSON.parse(JSON.stringify({ ...given, enabled: true })) as Options;
}

/** Makes the rules that `@next/mdx` has added stamp. It must stand inside our wrapper for that. */
export function withMdxRules<T extends WithTurbopack>(
  config: T,
  given: Options,
  folder?: string,
): T {
  const options = asLoaderOptions({ ...given, root: resolveRoot(given.root, folder) });
  const stamped = (settings: TurbopackConfig): TurbopackConfig => {
    const rules = Object.entries(settings.rules ?? {});
    const changed = rules.map(([glob, rule]) => [glob, withMdxStamps(rule, options)] as const);
    return settings.rules ? { ...settings, rules: Object.fromEntries(changed) } : settings;
  };
  const { turbopack, experimental } = config;
  return {
    ...config,
    ...(turbopack && { turbopack: stamped(turbopack) }),
    ...(experimental?.turbo && {
      experimental: { ...experimental, turbo: stamped(experimental.turbo) },
    }),
  };
}

export function stampRules(given: Options, projectFolder = '.'): Record<string, unknown> {
  const options = asLoaderOptions(given);
  // No `as`: that would rename the module.
  const loaders = [{ loader: loaderPath(), options }];
  const extensions = loaderExtensions();
  const taken = SCRIPTS.filter((ending) => extensions.includes(`.${ending}`));
  const clueOf = (ending: string) => loaderClue(`.${ending}`);
  if (isNextFrom(16)) {
    const rules = taken.map((ending) => [
      globOf(taken.filter((each) => clueOf(each)?.source === clueOf(ending)?.source)),
      ruleWithCondition(loaders, given, clueOf(ending)),
    ]);
    return Object.fromEntries(rules) as Record<string, unknown>;
  }
  // A loader's call is dear in Turbopack, and older versions cannot spare a file by its text.
  const stamped = taken.filter((ending) => !clueOf(ending));
  const rule = nestedRule(loaders, given);
  // Every page answers 500 once any loader runs on an edge middleware, and no glob can leave one
  // file out. What the middleware imports does no harm.
  const endings = middlewareEndings(stamped, projectFolder);
  return {
    [globOf(stamped.filter((each) => !endings.includes(each)))]: rule,
    ...(endings.length > 0 && { [globOf(endings)]: { 'edge-light': false, ...rule } }),
  };
}

/** 'foreign' is Turbopack's word for code in node_modules. */
function ruleWithCondition(
  loaders: object[],
  { enabled, include }: Options,
  content?: RegExp,
): object {
  const all = [
    ...(include ? [] : [{ not: 'foreign' }]),
    ...(enabled ? [] : ['development']),
    ...(content ? [{ content }] : []),
  ];
  return all.length > 0 ? { loaders, condition: { all } } : { loaders };
}

/** With `pageExtensions`, the file can be `middleware.page.js`. */
function middlewareEndings(endings: string[], projectFolder: string): string[] {
  const names = ['.', 'src']
    .map((folder) => join(projectFolder, folder))
    .flatMap((folder) => (existsSync(folder) ? readdirSync(folder) : []))
    .filter((name) => /^middleware\.(?!test\.|spec\.)/.test(name));
  return endings.filter((ending) => names.some((name) => name.endsWith(`.${ending}`)));
}

function nestedRule(loaders: object[], { enabled, include }: Options): object {
  return {
    ...(!include && { foreign: false }),
    [enabled ? 'default' : 'development']: { loaders },
  };
}
