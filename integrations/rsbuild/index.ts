import type { ServerOptions } from '../../dev-server/options.ts';
import { locstamp as rspackPlugin } from '../webpack/index.ts';

export type { ServerOptions as Options };

/** Fits Rsbuild's plugin type in any version. */
export interface Plugin {
  name: string;
  setup(api: object): void;
}

interface Api {
  modifyRspackConfig(change: (config: { plugins?: unknown[] }) => void): void;
}

/** The Rsbuild plugin, for React, Preact, Solid, Vue and Svelte. It can stand anywhere in the list. */
export function locstamp(options?: ServerOptions): Plugin {
  const plugin = rspackPlugin(options);
  return {
    name: 'locstamp',
    setup(api) {
      (api as Api).modifyRspackConfig((config) => void (config.plugins ??= []).push(plugin));
    },
  };
}

export default locstamp;
