import type { Plugin, ResolvedConfig } from 'vite';
import type { ServerOptions } from '../../dev-server/options.ts';
import type { Service } from '../../dev-server/service.ts';
import { Reporter } from '../../shared-loc/reporter.ts';
import { Stamper } from '../../shared-loc/stamper.ts';
import { sourcePathOf } from '../module-id.ts';
import { stampModule } from '../stamp-module.ts';
import { wireAnalog, type AnalogWiring } from './analog.ts';
import { mountRoutes, VITE_CLIENT, withOverlay } from './overlay.ts';
import { wireVue, type VueWiring } from './vue.ts';

/** @param onRoutes Hears of the routes once they are mounted. */
export function createPlugin(
  checked: ServerOptions,
  onRoutes?: (service: Service) => void,
): Plugin {
  let hasOverlay = false;
  let stamper: Stamper | undefined;
  let vue: VueWiring | undefined;
  let analog: AnalogWiring | undefined;

  return {
    name: 'locstamp',
    enforce: 'pre',

    configResolved(config) {
      stamper =
        (checked.enabled ?? servesPages(config)) ? new Stamper(checked, config.root) : undefined;
      vue = stamper && wireVue(config, stamper, servesPages(config));
      hasOverlay = stamper !== undefined && servesPages(config) && checked.inspector !== false;
      analog?.stop();
      analog = stamper && wireAnalog(config, stamper);
      if (!stamper) new Reporter(checked.debug).off();
    },

    configureServer(server) {
      if (!stamper || !servesPages(server.config)) return;
      const service = mountRoutes(server, checked);
      onRoutes?.(service);
    },

    // `enforce` alone would leave us behind a framework's plugin that stands earlier in the list.
    transform: {
      order: 'pre',
      handler(code, id) {
        if (hasOverlay && VITE_CLIENT.test(id)) return { code: withOverlay(code), map: null };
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
}

/** Vitest runs a dev server too, and stamps would end up in users' snapshots. */
function servesPages({ command, mode, isProduction, plugins }: ResolvedConfig): boolean {
  const underTest = mode === 'test' || plugins.some(({ name }) => /^vitest(?::|$)/.test(name));
  return command === 'serve' && !isProduction && !underTest;
}
