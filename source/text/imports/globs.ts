// Vite's `import.meta.glob`, as the object that it stands for.

import { dirname, join, relative, sep } from 'node:path';
import type picomatch from 'picomatch';
import {
  dottedName,
  either,
  entry,
  object,
  plainText,
  UNKNOWN,
  type Call,
  type Expr,
} from '../../../shared-loc/flow/expr.ts';
import { lazy } from '../../../shared-loc/load.ts';
import { entriesOf, statsOf } from '../file-cache.ts';
import type { Resolver } from './resolver.ts';

const globs = lazy<typeof picomatch>('picomatch');

/** Past this, a glob stands for much of the project, which no look-up reads. */
const MOST_FILES = 200;

/** Gives `undefined` for any other call. */
export function readGlob(call: Call, resolver: Resolver, root: string): Expr | undefined {
  const name = dottedName(call.callee);
  if (!/^import\.meta\.glob(?:Eager)?$/.test(name)) return undefined;
  const { args, flow } = call;
  const [given = UNKNOWN, options] = args;
  const entries = options?.kind === 'object' ? options.entries : [];
  const option = (wanted: string) => entries.find(({ key }) => plainText(key) === wanted)?.value;
  if (option('query') || option('as') || option('base')) return UNKNOWN;

  const folder = dirname(flow.source.path);
  const patterns = (given.kind === 'array' ? given.items : [given]).flatMap(
    (each) => plainText(each) ?? [],
  );
  const files = matching(patterns, folder, resolver);
  if (files.length > MOST_FILES) return UNKNOWN;
  const isRelative = patterns.every((each) => /^[.!]/.test(each));
  const keyOf = (path: string) =>
    isRelative ? way(folder, path).replace(/^(?!\.\.\/)/, './') : `/${way(root, path)}`;
  const valueOf = (from: string): Expr => {
    const module: Expr = { kind: 'import', from, name: plainText(option('import')) ?? '*', flow };
    // A flow doesn't tell `true` from `false`.
    const mayBeEager = option('eager') || name.endsWith('Eager');
    return mayBeEager ? either(module, flow.fn(module)) : flow.fn(module);
  };
  const others = files.filter((path) => path !== flow.source.path);
  return object(...others.map((path) => entry(keyOf(path), valueOf(path))));
}

function matching(patterns: string[], folder: string, resolver: Resolver): string[] {
  const parts = patterns.flatMap((pattern) => {
    const isLeftOut = pattern.startsWith('!');
    const [, start = '', glob = ''] = /^!?((?:[^*?[{(]*\/)?)(.+)$/s.exec(pattern) ?? [];
    const paths = start ? [...resolver.paths(start, folder)] : [folder];
    const base = paths.find((each) => statsOf(each)?.isDirectory());
    if (!base || !glob) return [];
    const isMatch = globs()(glob);
    const fits = (path: string) =>
      isMatch(start ? way(base, path) : way(sep, path).replace(/(^|\/)\./g, '$1'));
    const depth = glob.includes('**') ? Infinity : glob.split('/').length;
    return { isLeftOut, base, fits, depth };
  });
  const files = parts.flatMap(({ isLeftOut, base, fits, depth }) =>
    isLeftOut ? [] : filesIn(base, depth).filter(fits),
  );
  return [...new Set(files)]
    .filter((path) => !parts.some(({ isLeftOut, fits }) => isLeftOut && fits(path)))
    .sort();
}

function filesIn(folder: string, depth: number): string[] {
  return entriesOf(folder).flatMap((each) => {
    if (/^\.|^node_modules$/.test(each.name)) return [];
    const path = join(folder, each.name);
    if (!each.isDirectory()) return path;
    return depth > 1 ? filesIn(path, depth - 1) : [];
  });
}

function way(from: string, to: string): string {
  return relative(from, to).replaceAll(sep, '/');
}
