// Stamps the components that converters make of Markdown, just before Vue or Svelte compiles them.

import type { HmrContext, Plugin, ResolvedConfig } from 'vite';
import { stampConverted, type Converted } from '../../rehype-plugin/converted.ts';
import { isMarkdown } from '../../shared-loc/quoted.ts';
import { insertAll } from '../../shared-loc/splice.ts';
import type { Stamper } from '../../shared-loc/stamper.ts';
import { wrapHook } from './wrap-hook.ts';

/** By file, for the call sites of the components that a layout puts in the place of elements. */
export type LayoutCalls = Map<string, Converted['calls']>;

interface SvelteOptions {
  preprocess?: unknown;
}

/** For VitePress and unplugin-vue-markdown. As text, a stamp that has moved makes a hot update. */
export function wireVueMarkdown({ plugins }: ResolvedConfig, stamper: Stamper): void {
  const compiler = plugins.find(({ name }) => name === 'vite:vue');
  if (!compiler) return;
  const stamp = (code: string, file: string) =>
    insertAll(code, stampConverted(stamper, code, file, 'vue').insertions);
  const compiled = new Set<string>();

  compiler.transform = wrapHook(
    compiler.transform,
    (compile) =>
      function (code, id, ...rest) {
        // The hook has no filter in older versions, and so also sees what others make of Markdown.
        if (!isMarkdown(id) || !code.includes('<template>'))
          return compile.call(this, code, id, ...rest);
        compiled.add(id);
        return compile.call(this, stamp(code, id), id, ...rest);
      },
  );
  compiler.handleHotUpdate = wrapHook(
    compiler.handleHotUpdate,
    (handle) =>
      function (update: HmrContext) {
        const read = async () => stamp(await update.read(), update.file);
        return handle.call(this, compiled.has(update.file) ? { ...update, read } : update);
      },
  );
}

/** For mdsvex and its like, which are preprocessors. */
export function wireSvelteMarkdown({ plugins }: ResolvedConfig, stamper: Stamper): LayoutCalls {
  const calls: LayoutCalls = new Map();
  const stamp = (code: string, file: string) => {
    const converted = stampConverted(stamper, code, file, 'svelte');
    calls.set(file, converted.calls);
    return insertAll(code, converted.insertions);
  };
  const find = (wanted: string) => plugins.find(({ name }) => name === wanted);
  const compiler = find('vite-plugin-svelte:compile');
  if (!compiler) preprocessLast(find('vite-plugin-svelte'), stamp);
  else
    compiler.transform = wrapHook(
      compiler.transform,
      (compile) =>
        function (code, id, ...rest) {
          return compile.call(this, isMarkdown(id) ? stamp(code, id) : code, id, ...rest);
        },
    );
  return calls;
}

/** Before version 6, one hook preprocesses and compiles. It has its options only when it first runs. */
function preprocessLast(plugin: Plugin | undefined, stamp: (code: string, file: string) => string) {
  if (!plugin) return;
  const preprocessor = {
    name: 'locstamp-markdown',
    markup: ({ content, filename = '' }: { content: string; filename?: string }) =>
      isMarkdown(filename) ? { code: stamp(content, filename) } : undefined,
  };
  plugin.transform = wrapHook(
    plugin.transform,
    (compile) =>
      function (code, id, ...rest) {
        const options = (plugin.api as { options?: SvelteOptions } | undefined)?.options;
        const list = [options?.preprocess ?? []].flat();
        if (options && isMarkdown(id) && list.length > 0 && !list.includes(preprocessor))
          options.preprocess = [...list, preprocessor];
        return compile.call(this, code, id, ...rest);
      },
  );
}
