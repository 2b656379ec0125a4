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
  getNormalizedConfig(): {
    server: { host?: unknown; allowedHosts?: unknown; middlewareMode?: boolean };
    environments?: Record<string, { output?: { target?: string } }>;
  };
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
        const host = { isServed: api.context.action === 'dev', hasServer: hasServer(api) };
        const plugin = createPlugin({ ...checked, allowedHosts }, host);
        (config.plugins ??= []).push(plugin);
      });
    },
  };
}

export default locstamp;

function hasServer(api: Api): boolean {
  const { server, environments = {} } = api.getNormalizedConfig();
  const targets = Object.values(environments).map(({ output }) => output?.target);
  return Boolean(server.middlewareMode) || targets.includes('node');
}

/** What the user has listed for Rsbuild by name needs no second list. `true` doesn't carry over. */
function listedHosts(api: Api): string[] {
  const { allowedHosts, host } = api.getNormalizedConfig().server;
  return [allowedHosts, host].flat().filter((name) => typeof name === 'string');
}
