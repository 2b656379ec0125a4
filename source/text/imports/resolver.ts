// From an import's specifier to the user's file, much as bundlers go.

import { realpathSync } from 'node:fs';
import { isAbsolute, join, resolve } from 'node:path';
import { isInLibrary } from '../../workspace.ts';
import { statsOf } from '../file-cache.ts';
import { asTexts } from './configs.ts';
import { applyAliases, type HostResolve } from './host.ts';
import { exportedBy, findPackage, importedBy, packageAround } from './packages.ts';
import { mapPaths, pathMapsFor, type PathMap } from './tsconfig.ts';

const EXTENSIONS = ['.ts', '.tsx', '.mts', '.js', '.jsx', '.mjs', '.json', '.vue', '.svelte'];
/** With these, an import gives a file's address or its text, and not its exports. */
const NO_MODULE = /[?&](?:raw|url|inline|worker|sharedworker)\b/;
const RELATIVE = /^\.\.?(?:\/|$)/;
/** A package's output holds copies of words that are written elsewhere. */
const BUILT = /^(?:\.\/)?(?:dist|build|out)\//;

export interface ResolvingProject {
  readonly root: string;
  readonly workspace: string;
  readonly hostResolve: HostResolve;
}

/** It remembers what it has seen on disk, and so serves one look-up. */
export class Resolver {
  readonly #project: ResolvingProject;
  readonly #extensions: string[];
  readonly #files = new Map<string, string | undefined>();
  readonly #pathMaps = new Map<string, PathMap[]>();

  constructor(project: ResolvingProject) {
    this.#project = project;
    const own = asTexts(project.hostResolve.extensions).filter((each) => /^\.\w/.test(each));
    this.#extensions = [...new Set([...own, ...EXTENSIONS])];
  }

  /** The real path of the file that is imported in `folder`, unless it is a library's. */
  file(specifier: string, folder: string): string | undefined {
    const key = `${folder}\0${specifier}`;
    if (!this.#files.has(key)) this.#files.set(key, this.#find(specifier, folder));
    return this.#files.get(key);
  }

  /** The paths that a specifier can stand for, likeliest first. They need not exist. */
  *paths(specifier: string, folder: string): Generator<string> {
    const aliased = applyAliases(this.#project.hostResolve, specifier);
    for (const each of aliased ?? []) {
      yield* this.#unaliased(each, folder);
      // esbuild counts from its working folder.
      if (RELATIVE.test(each)) yield resolve(this.#project.root, each);
    }
    // An alias can lead to a module that a plugin makes, which a tsconfig names as a file.
    if (!aliased || specifier.startsWith('#')) yield* this.#unaliased(specifier, folder);
  }

  #find(specifier: string, folder: string): string | undefined {
    if (NO_MODULE.test(specifier)) return undefined;
    // Nuxt lists the exports of these in declaration files.
    const extensions = /^#(?:imports|components)$/.test(specifier) ? ['.d.ts'] : this.#extensions;
    for (const path of this.paths(specifier.replace(/\?.*/s, ''), folder)) {
      const found = spellings(path, extensions).find((each) => statsOf(each)?.isFile());
      if (found) return this.#own(found);
    }
  }

  *#unaliased(specifier: string, folder: string): Generator<string> {
    const { root, hostResolve } = this.#project;
    if (RELATIVE.test(specifier)) return yield resolve(folder, specifier);
    // To Vite, a leading slash can mean the root.
    if (isAbsolute(specifier)) return yield* [join(root, specifier), specifier];
    for (const map of this.#pathMapsFor(folder)) yield* mapPaths(map, specifier);
    const home = packageAround(folder) ?? root;
    for (const target of specifier.startsWith('#') ? importedBy(home, specifier) : [])
      yield* RELATIVE.test(target) ? [resolve(home, target)] : this.#inPackage(target, home);
    for (const each of asTexts(hostResolve.modules))
      if (each !== 'node_modules') yield resolve(root, each, specifier);
    yield* this.#inPackage(specifier, folder);
    yield* byConvention(specifier, home);
    // Next applies the app's config to the packages that it compiles.
    for (const map of this.#pathMapsFor(root)) yield* mapPaths(map, specifier);
  }

  #inPackage(specifier: string, from: string): string[] {
    const [folder, subpath = ''] = findPackage(specifier, from) ?? [];
    if (!folder || !this.#own(folder)) return [];
    return exportedBy(folder, subpath).flatMap((each) =>
      BUILT.test(each) ? [] : resolve(folder, each),
    );
  }

  #pathMapsFor(folder: string): PathMap[] {
    if (!this.#pathMaps.has(folder)) this.#pathMaps.set(folder, pathMapsFor(folder));
    return this.#pathMaps.get(folder) as PathMap[];
  }

  #own(path: string): string | undefined {
    const real = realpathSync(path);
    return isInLibrary(real, this.#project.workspace) ? undefined : real;
  }
}

function spellings(path: string, extensions: string[]): string[] {
  // TypeScript has imports name the file that it would write.
  const typed = path.replace(/\.([cm]?)js(x?)$/, '.$1ts$2');
  return [
    path,
    ...(typed === path ? [] : [typed, `${typed}x`]),
    ...[path, join(path, 'index')].flatMap((base) => extensions.map((each) => base + each)),
  ];
}

/** SvelteKit's and Nuxt's own aliases, for when neither a host nor a generated tsconfig has told. */
function byConvention(specifier: string, home: string): string[] {
  const [, alias, rest = ''] = /^(\$lib|~~?|@@?)(?:\/(.*))?$/.exec(specifier) ?? [];
  if (!alias) return [];
  if (alias === '$lib') return [join(home, 'src/lib', rest)];
  if (!['ts', 'js', 'mjs'].some((each) => statsOf(join(home, `nuxt.config.${each}`)))) return [];
  const hasAppFolder = alias.length === 1 && statsOf(join(home, 'app'));
  return [...(hasAppFolder ? [join(home, 'app', rest)] : []), join(home, rest)];
}
