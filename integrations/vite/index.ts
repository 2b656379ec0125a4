import type { Plugin, ResolvedConfig } from 'vite';
import { readOptions, type Options } from '../../shared-loc/options.ts';
import { Stamper } from '../../shared-loc/stamper.ts';
import type { HostPlugin } from '../host-plugin.ts';
import { stampModule } from '../stamp-module.ts';
import { sourcePathOf } from './module-id.ts';
import { wireVue } from './vue.ts';

export type { Options };

/** The Vite plugin, for React, Preact, Solid, Vue and Svelte. It can stand anywhere in the list. */
export function locstamp(options?: Options): HostPlugin {
  const checked = readOptions(options);
  let stamper: Stamper | undefined;
  let vue: ReturnType<typeof wireVue>;

  const plugin: Plugin = {
    name: 'locstamp',
    enforce: 'pre',

    configResolved(config) {
      stamper =
        (checked.enabled ?? servesPages(config)) ? new Stamper(checked, config.root) : undefined;
      vue = stamper && wireVue(config, stamper);
      if (!stamper && checked.debug) config.logger.info('[locstamp] stamps are off here');
    },

    // `enforce` alone would leave us behind a framework's plugin that stands earlier in the list.
    transform: {
      order: 'pre',
      handler(code, id) {
        const path = stamper && sourcePathOf(id);
        return stamper && path ? stampModule(stamper, code, path) : null;
      },
    },

    handleHotUpdate: {
      order: 'pre',
      handler: (update) => vue?.noticeMovedBlocks(update),
    },
  };
  return plugin;
}

export default locstamp;

/** Vitest runs a dev server too, and stamps would end up in users' snapshots. */
function servesPages({ command, mode, isProduction, plugins }: ResolvedConfig): boolean {
  const underTest = mode === 'test' || plugins.some(({ name }) => /^vitest(?::|$)/.test(name));
  return command === 'serve' && !isProduction && !underTest;
}
