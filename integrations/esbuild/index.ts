import { readFile } from 'node:fs/promises';
import { basename, extname } from 'node:path';
import type { BuildOptions, Loader, OnLoadArgs, OnLoadResult, PluginBuild } from 'esbuild';
import { readServerOptions, type ServerOptions } from '../../dev-server/options.ts';
import { withCallSites } from '../../shared-loc/jsx/call-sites.ts';
import type { Modules } from '../../shared-loc/language.ts';
import { isDevelopment } from '../../shared-loc/options.ts';
import { insertAll, mapOf, type Insertion } from '../../shared-loc/splice.ts';
import { Stamper } from '../../shared-loc/stamper.ts';
import { extensionPattern } from '../extension-pattern.ts';
import { insertUnderOwnMap, mapComment } from '../map-comment.ts';
import { moduleExtensions, sourceModule } from '../module-id.ts';
import { insertionsForModule } from '../stamp-module.ts';
import { addInspector } from './overlay.ts';

export type { ServerOptions as Options };

/** The loaders under which a file is a script of each kind. */
const LOADERS = { jsx: ['jsx', 'tsx'], plain: ['js', 'jsx', 'ts', 'tsx'] };

/** Fits esbuild's plugin type in any version. */
export interface Plugin {
  name: string;
  setup(build: object): void;
}

/** The esbuild plugin, for JSX and Lit. List it last: esbuild lets only one plugin load a file. */
export function locstamp(options?: ServerOptions): Plugin {
  const checked = readServerOptions(options);
  return {
    name: 'locstamp',
    setup(anyBuild) {
      const { initialOptions = {}, onLoad } = anyBuild as PluginBuild;
      const inDevelopment = isDevelopmentBuild(initialOptions);
      const stamper = new Stamper(
        withCallSites(checked, inDevelopment),
        initialOptions.absWorkingDir,
      );
      if (!(checked.enabled ?? inDevelopment)) return stamper.report.off();
      const filter = extensionPattern(moduleExtensions(({ script }) => script !== undefined));
      onLoad({ filter, namespace: 'file' }, (file) => load(stamper, file, initialOptions));
      if (inDevelopment) addInspector(anyBuild as PluginBuild, checked);
    },
  };
}

export default locstamp;

/** esbuild has no mode. It takes a minified build for production, and so do we. */
function isDevelopmentBuild(build: BuildOptions): boolean {
  const defined = build.define?.['process.env.NODE_ENV'];
  if (defined !== undefined) return /^["'`]development["'`]$/.test(defined);
  return isDevelopment() && !(build.minify || build.minifyIdentifiers || build.minifyWhitespace);
}

async function load(
  stamper: Stamper,
  file: OnLoadArgs,
  build: BuildOptions,
): Promise<OnLoadResult | undefined> {
  const loader = loaderOf(file.path, build.loader);
  const takes = ({ script }: Modules) => script !== undefined && LOADERS[script].includes(loader);
  const module = file.with?.type ? undefined : sourceModule(file.path, file.suffix, takes);
  if (!module) return undefined;
  const code = await readFile(file.path, 'utf8');
  const insertions = insertionsForModule(stamper, code, module);
  if (insertions.length === 0) return undefined;
  const insert = build.sourcemap ? insertWithMap : insertAll;
  return { loader, contents: insert(code, insertions, file.path) };
}

/** As in esbuild, the longest extension decides: `.demo.jsx` before `.jsx`. */
function loaderOf(path: string, loaders: BuildOptions['loader'] = {}): Loader {
  const [longest] = Object.entries(loaders)
    .filter(([extension]) => path.endsWith(extension))
    .sort(([a], [b]) => b.length - a.length);
  const loader = longest?.[1] ?? 'default';
  return loader === 'default'
    ? (extname(path).replace(/^\.(?:[cm](?=[jt]s$))?/, '') as Loader)
    : loader;
}

/** A comment is the only way to hand esbuild a map, and it reads only the last one. */
function insertWithMap(code: string, insertions: Insertion[], path: string): string {
  const underOwnMap = insertUnderOwnMap(code, insertions, path);
  if (underOwnMap) return underOwnMap;
  const map = mapOf(code, insertions, encodeURIComponent(basename(path)));
  return `${insertAll(code, insertions)}\n${mapComment(map)}`;
}
