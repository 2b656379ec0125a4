import { stampAstro } from '../../astro-transform/index.ts';
import { readServerOptions, type ServerOptions } from '../../dev-server/options.ts';
import { Reporter } from '../../shared-loc/reporter.ts';
import type { SourceMap, StampResult } from '../../shared-loc/splice.ts';
import { createPlugin } from '../vite/plugin.ts';

export type { ServerOptions as Options, SourceMap, StampResult };
export { stampAstro };

/** It fits every version of Astro, where Astro's own type would tie ours to one. */
export interface Integration {
  name: string;
  hooks: Record<never, never>;
}

interface Setup {
  command: string;
  config: { vite?: { plugins?: unknown[] } };
  updateConfig(config: object): unknown;
}

/** The Astro integration. It can stand anywhere in the list. */
export function locstamp(options?: ServerOptions): Integration {
  const checked = readServerOptions(options);
  const hooks = {
    'astro:config:setup'({ command, config, updateConfig }: Setup) {
      if (!(checked.enabled ?? command === 'dev')) return new Reporter(checked.debug).off();
      if (!hasVitePlugin(config)) updateConfig({ vite: { plugins: [createPlugin(checked)] } });
    },
  };
  return { name: 'locstamp', hooks };
}

/** A project can keep the plugin that it had, and a second would mount the routes again. */
function hasVitePlugin({ vite }: Setup['config']): boolean {
  const plugins = (vite?.plugins ?? []).flat(Infinity) as ({ name?: string } | null)[];
  return plugins.some((plugin) => plugin?.name === 'locstamp');
}

export default locstamp;
