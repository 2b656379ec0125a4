// What a package.json says of the paths behind a name.

import { dirname, join } from 'node:path';
import { resolveExports, resolveImports, type PathConditionsMap } from 'resolve-pkg-maps';
import { ancestors } from '../../files/ancestors.ts';
import { statsOf } from '../file-cache.ts';
import { asTexts, findUp, readConfig } from './configs.ts';

/** What bundlers ask for when they serve a browser, and what monorepos call their unbuilt code. */
const CONDITIONS = ['source', 'development', 'svelte', 'solid', 'browser', 'module', 'import'];
const ENTRY_FIELDS = ['source', 'svelte', 'module', 'main'];

/** The folder of the package that a folder is in. */
export function packageAround(folder: string): string | undefined {
  const manifest = findUp(folder, 'package.json');
  return manifest && dirname(manifest);
}

/** Splits `@scope/name/sub` into the package's folder, as seen from `from`, and `sub`. */
export function findPackage(specifier: string, from: string): [string, string] | undefined {
  const [, name, subpath = ''] = /^((?:@[^/]+\/)?[^/]+)(?:\/(.*))?$/.exec(specifier) ?? [];
  if (!name) return undefined;
  const own = packageAround(from);
  const { name: ownName, exports } = manifestIn(own);
  if (own && ownName === name && exports) return [own, subpath];
  const folder = ancestors(from)
    .map((each) => join(each, 'node_modules', name))
    .find((each) => statsOf(each)?.isDirectory());
  return folder ? [folder, subpath] : undefined;
}

/** What a package gives for a subpath, from its folder. */
export function exportedBy(folder: string, subpath: string): string[] {
  const manifest = manifestIn(folder);
  if (manifest.exports) return mapped(resolveExports, manifest.exports, subpath);
  return subpath
    ? [subpath]
    : [ENTRY_FIELDS.flatMap((key) => asTexts(manifest[key]))[0] ?? 'index'];
}

/** The specifiers that a package's `imports` give for `#name`. */
export function importedBy(folder: string, specifier: string): string[] {
  return mapped(resolveImports, manifestIn(folder).imports, specifier);
}

function manifestIn(folder: string | undefined) {
  return (folder && readConfig(join(folder, 'package.json'))) || {};
}

function mapped(lookUp: typeof resolveImports, map: unknown, request: string): string[] {
  try {
    return lookUp(map as PathConditionsMap, request, CONDITIONS);
  } catch {
    // It isn't listed, or the list is invalid. The host reports both.
    return [];
  }
}
