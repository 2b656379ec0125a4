// `paths` and `baseUrl`, as the tsconfig.json or jsconfig.json of a file has them.

import { dirname, isAbsolute, join, resolve } from 'node:path';
import { isInside } from '../../workspace.ts';
import { statsOf } from '../file-cache.ts';
import { asRecord, asTexts, findUp, readConfig, type Config } from './configs.ts';
import { exportedBy, findPackage } from './packages.ts';

/** It also ends a circle of `extends`. */
const MOST_BASES = 8;

export interface PathMap {
  paths: Config;
  /** The folder that `paths` count from, unless there is a `baseUrl`. */
  pathsFolder: string;
  baseUrl?: string;
  /** Where the config's `include` patterns start. */
  includes: string[];
  folder: string;
}

/** The configs that bear on the files of a folder, the closest first. */
export function pathMapsFor(folder: string): PathMap[] {
  const nearest = findUp(folder, 'tsconfig.json', 'jsconfig.json');
  if (!nearest) return [];
  const referenced = [readConfig(nearest)?.references]
    .flat()
    .flatMap((each) => asTexts(asRecord(each).path))
    .map((path) => resolve(dirname(nearest), path))
    .map((path) => readPathMap(path.endsWith('.json') ? path : join(path, 'tsconfig.json')))
    .filter(({ includes }) => includes.some((each) => isInside(each, folder)));
  return [...referenced, readPathMap(nearest)];
}

/** The paths to try for a specifier, with no extension added yet. */
export function mapPaths(map: PathMap, specifier: string): string[] {
  const { paths, baseUrl, pathsFolder, folder } = map;
  const [key, star] = bestPattern(Object.keys(paths), specifier) ?? [];
  const targets = asTexts(key && paths[key]).map((target) =>
    inFolder(target, folder).replace('*', () => star ?? ''),
  );
  return [
    ...targets.map((target) => resolve(baseUrl ?? pathsFolder, target)),
    ...(baseUrl ? [resolve(baseUrl, specifier)] : []),
  ];
}

/** An exact key, else the pattern with the longest start, and what its star stands for. */
function bestPattern(keys: string[], specifier: string): [string, string] | undefined {
  if (keys.includes(specifier)) return [specifier, ''];
  for (const key of keys.toSorted((a, b) => b.indexOf('*') - a.indexOf('*'))) {
    const [before = '', after] = key.split('*');
    const rest = specifier.slice(before.length);
    if (after !== undefined && specifier.startsWith(before) && rest.endsWith(after))
      return [key, rest.slice(0, rest.length - after.length)];
  }
}

function readPathMap(path: string): PathMap {
  const folder = dirname(path);
  const map: PathMap = { paths: {}, pathsFolder: folder, includes: [folder], folder };
  for (const file of withBases(path, 0)) {
    const { compilerOptions, include } = readConfig(file) ?? {};
    const { paths, baseUrl } = asRecord(compilerOptions);
    const absolute = (each: string) => resolve(dirname(file), inFolder(each, folder));
    if (paths) Object.assign(map, { paths: asRecord(paths), pathsFolder: dirname(file) });
    if (typeof baseUrl === 'string') map.baseUrl = absolute(baseUrl);
    if (include) map.includes = asTexts(include).map((each) => absolute(each.replace(/\*.*/, '')));
  }
  return map;
}

/** A config after those that it extends, so that each overrides the earlier ones. */
function withBases(path: string, depth: number): string[] {
  const names = depth < MOST_BASES ? asTexts(readConfig(path)?.extends) : [];
  const bases = names.flatMap((name) => findBase(name, dirname(path)) ?? []);
  return [...bases.flatMap((base) => withBases(base, depth + 1)), path];
}

function findBase(name: string, from: string): string | undefined {
  const isPath = /^\.\.?(?:[\\/]|$)/.test(name) || isAbsolute(name);
  const [folder, subpath] = (!isPath && findPackage(name, from)) || [from, name];
  const targets = isPath ? [name] : [...exportedBy(folder, subpath), subpath];
  return targets
    .map((target) => resolve(folder, target))
    .flatMap((path) => [path, `${path}.json`, join(path, 'tsconfig.json')])
    .find((path) => path.endsWith('.json') && statsOf(path)?.isFile());
}

function inFolder(setting: string, folder: string): string {
  return setting.replace('${configDir}', () => folder);
}
