import { readServerOptions, type ServerOptions } from '../../dev-server/options.ts';
import { createPlugin, type Plugin } from './plugin.ts';

export type { ServerOptions as Options, Plugin };

/** The plugin for webpack and Rspack: JSX, vue-loader and svelte-loader. */
export function locstamp(options?: ServerOptions): Plugin {
  return createPlugin(readServerOptions(options));
}

export default locstamp;
