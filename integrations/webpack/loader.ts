import { basename } from 'node:path';
import { isDevelopment, readOptions, type Options } from '../../shared-loc/options.ts';
import type { SourceMap } from '../../shared-loc/splice.ts';
import { Stamper } from '../../shared-loc/stamper.ts';
import { holdsSource } from '../module-id.ts';
import { stampModule } from '../stamp-module.ts';

export type { Options };

/** What webpack, Rspack and Turbopack all give a loader. */
interface LoaderContext {
  resourcePath: string;
  resourceQuery?: string;
  rootContext?: string;
  mode?: string;
  sourceMap?: boolean;
  loaders?: { path: string }[];
  _module?: { type?: string };
  getOptions(): object;
  callback(error: null, code: string, map?: unknown, meta?: unknown): void;
}

const stampers = new WeakMap<object, { root: string | undefined; stamper: Stamper }>();

/** The loader for JSX and Svelte files. It belongs first in a file's chain: `enforce: 'pre'`. */
export default function locstampLoader(
  this: object,
  code: string,
  map?: unknown,
  meta?: unknown,
): void {
  const loader = this as LoaderContext;
  const stamper = stamperFor(loader);
  const inDevelopment = loader.mode ? loader.mode === 'development' : isDevelopment();
  const result =
    isCompiled(loader) && stampModule(stamper, code, loader.resourcePath, inDevelopment);
  if (!result) return loader.callback(null, code, map, meta);
  // Stamps add no line, so an earlier loader's map is still true to the line.
  loader.callback(
    null,
    result.code,
    map ?? (loader.sourceMap === false ? undefined : forHost(result.map)),
  );
}

/** Turbopack in Next 15 takes even an absolute source for one in the file's folder. */
function forHost(map: SourceMap): SourceMap {
  return process.env.TURBOPACK
    ? { ...map, sources: map.sources.map((source) => basename(source)) }
    : map;
}

function stamperFor(loader: LoaderContext): Stamper {
  const options = loader.getOptions();
  const known = stampers.get(options);
  if (known && known.root === loader.rootContext) return known.stamper;
  const stamper = new Stamper(readOptions(options), loader.rootContext);
  stampers.set(options, { root: loader.rootContext, stamper });
  return stamper;
}

/** A source file can also be imported as text, to be shown as it was written. */
function isCompiled({
  resourcePath,
  resourceQuery = '',
  loaders = [],
  _module,
}: LoaderContext): boolean {
  const asText =
    _module?.type?.startsWith('asset') || loaders.some(({ path }) => /\braw-loader\b/.test(path));
  return !asText && holdsSource(resourcePath, resourceQuery);
}
