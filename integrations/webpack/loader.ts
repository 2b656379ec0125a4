import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { tooOld, versionIn, warnOnce } from '../../shared-loc/host-versions.ts';
import { withCallSites } from '../../shared-loc/jsx/call-sites.ts';
import { isDevelopment, readOptions, type Options } from '../../shared-loc/options.ts';
import { shiftMap } from '../../shared-loc/shift-map.ts';
import { asUrl, insertAll, mapOf } from '../../shared-loc/splice.ts';
import { Stamper } from '../../shared-loc/stamper.ts';
import { markUncached } from '../../shared-loc/tally.ts';
import { insertUnderOwnMap } from '../map-comment.ts';
import { clueFor, moduleExtensions, sourceModule } from '../module-id.ts';
import { insertionsForModule } from '../stamp-module.ts';

export type { Options };

type Cache = boolean | { type?: string };

/** What webpack, Rspack and Turbopack all give a loader. */
interface LoaderContext {
  resourcePath: string;
  resourceQuery?: string;
  resourceFragment?: string;
  rootContext?: string;
  mode?: string;
  sourceMap?: boolean;
  loaders?: { path: string; ident?: string }[];
  _module?: { type?: string };
  _compiler?: { options?: { cache?: Cache; experiments?: { cache?: Cache } } };
  getOptions(): object;
  callback(error: null, code: string, map?: unknown, meta?: unknown): void;
}

const stampers = new WeakMap<object, { root: string | undefined; stamper: Stamper }>();

/** The loader for the files whose stamps go into the text. It belongs first in a file's chain: `enforce: 'pre'`. */
export default function locstampLoader(
  this: object,
  code: string,
  map?: unknown,
  meta?: unknown,
): void {
  const loader = this as LoaderContext;
  if (!loader.getOptions) {
    if (loader.mode === 'development') warnOnce(tooOld('webpack', versionIn('.', 'webpack')));
    return loader.callback(null, code, map, meta);
  }
  const inDevelopment = loader.mode ? loader.mode === 'development' : isDevelopment();
  const stamper = stamperFor(loader, inDevelopment);
  const [path, query] = resourceOf(loader);
  const module = isText(loader) ? undefined : sourceModule(path, query);
  const insertions = module ? insertionsForModule(stamper, code, module, inDevelopment) : [];
  if (insertions.length === 0) return loader.callback(null, code, map, meta);
  const stamped = insertAll(code, insertions);
  if (map) return loader.callback(null, stamped, shiftMap(map, code, insertions) ?? map);
  if (loader.sourceMap === false) return loader.callback(null, stamped);
  // Babel and SWC follow a file's own comment only when they are handed no map.
  const underOwnMap = insertUnderOwnMap(code, insertions, path);
  if (underOwnMap) return loader.callback(null, underOwnMap);
  loader.callback(null, stamped, mapOf(code, insertions, sourceName(path)));
}

// For `loaderExtensions` and `loaderClue`. They are no exports, as this entry is public.
Object.defineProperty(locstampLoader, 'extensions', { get: moduleExtensions });
Object.defineProperty(locstampLoader, 'clueFor', { value: clueFor });

/** Turbopack cuts a path at a `#` in it, as if a fragment began there. */
function resourceOf(loader: LoaderContext): [path: string, query: string] {
  const { resourcePath, resourceQuery = '', resourceFragment = '' } = loader;
  const whole = resourcePath + resourceQuery + resourceFragment;
  return whole !== resourcePath && existsSync(whole) ? [whole, ''] : [resourcePath, resourceQuery];
}

/**
 * webpack and Rspack take a source for a path, and Turbopack for a URL. In Next 15 it takes even an
 * absolute one for one in the file's folder.
 */
function sourceName(path: string): string {
  return process.env.TURBOPACK ? basename(asUrl(path)) : path;
}

function stamperFor(loader: LoaderContext, inDevelopment: boolean): Stamper {
  const options = loader.getOptions();
  const known = stampers.get(options);
  const others = (loader.loaders ?? []).map(({ path, ident = '' }) => `${path} ${ident}`);
  const { callSites } = withCallSites<Options>(options, inDevelopment, others);
  if (known && known.root === loader.rootContext && known.stamper.options.callSites === callSites)
    return known.stamper;
  const stamper = new Stamper({ ...readOptions(options), callSites }, loader.rootContext);
  stampers.set(options, { root: loader.rootContext, stamper });
  if (!mayHaveDiskCache(loader)) markUncached(stamper.root);
  return stamper;
}

/** With one, the files that come by here are only those that have changed since an earlier run. */
function mayHaveDiskCache({ _compiler }: LoaderContext): boolean {
  const options = _compiler?.options;
  const isOnDisk = (cache?: Cache) => typeof cache === 'object' && cache.type !== 'memory';
  return !options || isOnDisk(options.cache) || isOnDisk(options.experiments?.cache);
}

/** A source file can also be imported as text, to be shown as it was written. */
function isText({ loaders = [], _module }: LoaderContext): boolean {
  return (
    _module?.type?.startsWith('asset') || loaders.some(({ path }) => /\braw-loader\b/.test(path))
  );
}
