import type { Plugin, ResolvedConfig } from 'vite';
import type { Stamper } from '../../shared-loc/stamper.ts';
import { markCallSites } from '../../svelte-preprocess/call-sites.ts';
import type { LayoutCalls } from './markdown.ts';
import { wrapHook } from './wrap-hook.ts';

type Transform = Extract<Plugin['transform'], (...args: never[]) => unknown>;

/** From version 6 on, the compiler has a plugin of its own. */
const COMPILERS = /^vite-plugin-svelte(?::compile)?$/;

/**
 * Marks the call sites in what Svelte's plugin compiles. As a part of that plugin's hook, it meets
 * the compiler's own text, and comes before the check of whether an edit needs a hot update.
 */
export function wireSvelte(
  { plugins }: ResolvedConfig,
  stamper: Stamper,
  calls?: LayoutCalls,
): void {
  for (const plugin of plugins.filter(({ name }) => COMPILERS.test(name)))
    plugin.transform = wrapHook(plugin.transform, (compile) => withSites(compile, stamper, calls));
}

function withSites(compile: Transform, stamper: Stamper, calls?: LayoutCalls): Transform {
  return async function (code, id, ...rest) {
    const result = await compile.call(this, code, id, ...rest);
    if (!result || typeof result !== 'object' || typeof result.code !== 'string') return result;
    const file = id.replace(/\?.*/, '');
    return { ...result, code: markCallSites(stamper, result.code, file, calls?.get(file)) };
  };
}
