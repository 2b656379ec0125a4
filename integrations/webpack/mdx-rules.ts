// Adds `locstamp/rehype` to the loaders that compile MDX. Rules are copied: configs may share them.

import { createRequire } from 'node:module';
import { isRecord } from '../../shared-loc/check-options.ts';
import type { Options } from '../../shared-loc/options.ts';

/** Next's loads a plugin by its path, which is all that Turbopack can carry. */
const NEXT_LOADER = /@next[\\/]mdx[\\/]mdx-js-loader/;
const OTHER_LOADERS = /@mdx-js[\\/]loader|@docusaurus[\\/]mdx-loader/;

/** Where webpack, Rspack and Turbopack keep more rules or loaders. */
const NESTED = ['use', 'oneOf', 'rules', 'loaders', 'default', 'development'];

/** @param rule A rule, a loader, or a list of either. One with no MDX in it is given back itself. */
export function withMdxStamps<T>(rule: T, options: Options): T {
  if (Array.isArray(rule)) {
    const changed = rule.map((each: unknown) => withMdxStamps(each, options));
    return changed.some((each, index) => each !== rule[index]) ? (changed as T) : rule;
  }
  if (typeof rule === 'string')
    return OTHER_LOADERS.test(rule) && !/[?!]/.test(rule)
      ? (withPlugin({ loader: rule }, options) as T)
      : rule;
  if (!isRecord(rule)) return rule;
  const loader = String(rule.loader);
  if (NEXT_LOADER.test(loader) || OTHER_LOADERS.test(loader)) return withPlugin(rule, options) as T;
  const changes = NESTED.filter((key) => key in rule)
    .map((key) => [key, withMdxStamps(rule[key], options)] as const)
    .filter(([key, value]) => value !== rule[key]);
  return changes.length > 0 ? { ...rule, ...Object.fromEntries(changes) } : rule;
}

/** Last, so that no highlighter, slug or table of contents meets a stamp. */
function withPlugin(use: Record<string, unknown>, options: Options): object {
  if (typeof use.options === 'string') return use;
  const own: Record<string, unknown> = { ...(use.options as object | undefined) };
  // Docusaurus has made its processors already, and makes new ones when it finds none.
  delete own.processors;
  const require = createRequire(import.meta.url);
  const path = require.resolve('locstamp/rehype');
  const plugin: unknown = NEXT_LOADER.test(String(use.loader)) ? path : require(path);
  const rehypePlugins = [...((own.rehypePlugins ?? []) as unknown[]), [plugin, options]];
  return { ...use, options: { ...own, rehypePlugins } };
}
