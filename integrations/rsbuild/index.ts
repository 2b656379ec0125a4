import { readServerOptions, type ServerOptions } from '../../dev-server/options.ts';
import { createPlugin } from '../webpack/plugin.ts';

export type { ServerOptions as Options };

/** Fits Rsbuild's plugin type in any version. */
export interface Plugin {
  name: string;
  setup(api: object): void;
}

/** The parts of Rsbuild's plugin API that we use. */
interface Api {
  context: { action?: string };
  getNormalizedConfig(): { server: { host?: unknown; allowedHosts?: unknown } };
  modifyRspackConfig(change: (config: { plugins?: unknown[] }) => void): void;
}

/** The Rsbuild plugin, for React, Vue and Svelte. It can stand anywhere in the list. */
export function locstamp(options?: ServerOptions): Plugin {
  const checked = readServerOptions(options);
  return {
    name: 'locstamp',
    setup(anyApi) {
      const api = anyApi as Api;
      api.modifyRspackConfig((config) => {
        const allowedHosts = [...(checked.allowedHosts ?? []), ...listedHosts(api)];
        // Under any NODE_ENV but the usual two, the dev server's mode is "none".
        const plugin = createPlugin({ ...checked, allowedHosts }, api.context.action === 'dev');
        (config.plugins ??= []).push(plugin);
      });
    },
  };
}

export default locstamp;

/** What the user has listed for Rsbuild by name needs no second list. `true` doesn't carry over. */
function listedHosts(api: Api): string[] {
  const { allowedHosts, host } = api.getNormalizedConfig().server;
  return [allowedHosts, host].flat().filter((name) => typeof name === 'string');
}
