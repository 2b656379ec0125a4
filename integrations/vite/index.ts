import { readServerOptions, type ServerOptions } from '../../dev-server/options.ts';
import type { HostPlugin } from '../host-plugin.ts';
import { createPlugin } from './plugin.ts';

export type { ServerOptions as Options };

/** The Vite plugin, for React, Preact, Solid, Vue, Svelte, Astro and Analog. It can stand anywhere in the list. */
export function locstamp(options?: ServerOptions): HostPlugin {
  return createPlugin(readServerOptions(options));
}

export default locstamp;
