import { createRequire } from 'node:module';
import { stampOptionsOf } from '../../dev-server/options.ts';
import { digestOfData } from '../../shared-loc/digest.ts';
import type { Options } from '../../shared-loc/options.ts';
import { resolveRoot } from '../../shared-loc/source-file.ts';
import { VERSION } from '../../shared-loc/version.ts';
import { VUE_INLINE_BLOCK } from '../../vue-compiler-hook/queries.ts';
import { extensionPattern } from '../extension-pattern.ts';
import { withMdxStamps } from './mdx-rules.ts';
import { withVueStamps } from './vue-rules.ts';

/** The parts of a webpack or Rspack config that we read or change. */
export interface Config {
  mode?: string;
  context?: string;
  plugins?: unknown[];
  cache?: unknown;
  experiments?: { cache?: unknown };
  module?: { rules?: unknown[] };
}

export function loaderPath(): string {
  return createRequire(import.meta.url).resolve('locstamp/loader');
}

/** Of the files that the loader stamps. It is asked, so that a config's import brings no reader. */
export function loaderExtensions(): string[] {
  return loadLoader().extensions;
}

/** What a file with this extension must match for the loader to stamp it, if anything. */
export function loaderClue(extension: string): RegExp | undefined {
  return loadLoader().clueFor(extension);
}

function loadLoader(): { extensions: string[]; clueFor: typeof loaderClue } {
  return createRequire(import.meta.url)(loaderPath()).default;
}

/** Makes `config` stamp. The user's own rule objects stay as they are: other configs may share them. */
export function addStamps(config: Config, given: Options): void {
  const options = {
    ...stampOptionsOf(given),
    enabled: true,
    root: resolveRoot(given.root, config.context),
  };
  const use = [{ loader: loaderPath(), options }];
  // Only to spare thousands of loader calls; the loader itself applies `include`.
  const exclude =
    options.include || options.root.includes('node_modules') ? [] : [/[\\/]node_modules[\\/]/];
  // vue-loader can request a block under the name `App.vue.tsx`, before it has cut the block out.
  const resourceQuery = { not: [VUE_INLINE_BLOCK] };
  // Loaders run from the last rule to the first, so this one sees the file as saved.
  const rule = {
    test: extensionPattern(loaderExtensions()),
    resourceQuery,
    exclude,
    enforce: 'pre',
    use,
  };
  config.module ??= {};
  const key = cacheKey(options);
  config.module.rules = [
    ...withVueStamps(
      withMdxStamps(config.module.rules ?? [], options),
      { options, key, inDevelopment: config.mode === 'development' },
      use,
    ),
    rule,
  ];
  separateCache(config, key);
}

function cacheKey(options: Options): string {
  return `locstamp-${digestOfData([VERSION, options]).toString('hex', 0, 6)}`;
}

/** A persistent cache doesn't know a loader's options, and would serve other stamps, or none. */
function separateCache(config: Config, key: string): void {
  for (const owner of [config, config.experiments]) {
    const cache = owner?.cache as { type?: string; version?: string } | undefined;
    if (owner && (cache?.type === 'filesystem' || cache?.type === 'persistent')) {
      owner.cache = { ...cache, version: `${cache.version ?? ''}|${key}` };
    }
  }
}
