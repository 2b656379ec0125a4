import type { Plugin, ResolvedConfig } from 'vite';
import { readOptions, type Options } from '../../shared-loc/options.ts';
import { Reporter } from '../../shared-loc/reporter.ts';
import { Stamper } from '../../shared-loc/stamper.ts';
import type { HostPlugin } from '../host-plugin.ts';
import { sourcePathOf } from '../module-id.ts';
import { stampModule } from '../stamp-module.ts';
import { wireAnalog, type AnalogWiring } from './analog.ts';
import { wireVue, type VueWiring } from './vue.ts';

export type { Options };

/** The Vite plugin, for React, Preact, Solid, Vue, Svelte and Analog. It can stand anywhere in the list. */
export function locstamp(options?: Options): HostPlugin {
  const checked = readOptions(options);
  let stamper: Stamper | undefined;
  let vue: VueWiring | undefined;
  let analog: AnalogWiring | undefined;

  const plugin: Plugin = {
    name: 'locstamp',
    enforce: 'pre',

    configResolved(config) {
      stamper =
        (checked.enabled ?? servesPages(config)) ? new Stamper(checked, config.root) : undefined;
      vue = stamper && wireVue(config, stamper);
      analog?.stop();
      analog = stamper && wireAnalog(config, stamper);
      if (!stamper) new Reporter(checked.debug).off();
    },

    // `enforce` alone would leave us behind a framework's plugin that stands earlier in the list.
    transform: {
      order: 'pre',
      handler(code, id) {
        analog?.noticeModule(code, id);
        const path = stamper && sourcePathOf(id);
        return stamper && path ? stampModule(stamper, code, path) : null;
      },
    },

    closeBundle() {
      // On a restart, the old server closes after the new one has been configured.
      // Vite 5, which Svelte 4 needs, has no `environment`.
      if (analog && analog.config === this.environment?.getTopLevelConfig()) analog.stop();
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
