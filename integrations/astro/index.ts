import { fileURLToPath } from 'node:url';
import { stampAstro } from '../../astro-transform/index.ts';
import { readServerOptions, type ServerOptions } from '../../dev-server/options.ts';
import { Reporter } from '../../shared-loc/reporter.ts';
import type { SourceMap, StampResult } from '../../shared-loc/splice.ts';
import { createPlugin } from '../vite/plugin.ts';
import { unwireMarkdown, wireMarkdown, type MarkdownConfig } from './markdown.ts';

export type { ServerOptions as Options, SourceMap, StampResult };
export { stampAstro };

/** It fits every version of Astro, where Astro's own type would tie ours to one. */
export interface Integration {
  name: string;
  hooks: Record<never, never>;
}

interface Config {
  root: URL;
  markdown: MarkdownConfig;
  vite?: { plugins?: unknown[] };
}

interface Setup {
  command: string;
  config: Config;
  updateConfig(config: object): unknown;
}

/** The Astro integration. It can stand anywhere in the list. */
export function locstamp(options?: ServerOptions): Integration {
  const checked = readServerOptions(options);
  let isOn = false;
  function wire({ markdown, root }: Config): void {
    if (isOn) wireMarkdown(markdown, checked, fileURLToPath(root));
    else unwireMarkdown(markdown);
  }
  const hooks = {
    'astro:config:setup'({ command, config, updateConfig }: Setup) {
      isOn = checked.enabled ?? servesPages(command);
      wire(config);
      if (!isOn) new Reporter(checked.debug).off();
      else if (!hasVitePlugin(config)) updateConfig({ vite: { plugins: [createPlugin(checked)] } });
    },
    // A later integration can have added plugins, or brought another processor.
    'astro:config:done': ({ config }: { config: Config }) => wire(config),
  };
  return { name: 'locstamp', hooks };
}

/** For Vitest, Astro sets its integrations up as for `astro dev`. */
function servesPages(command: string): boolean {
  return command === 'dev' && !process.env.VITEST && process.env.NODE_ENV !== 'production';
}

/** A project can keep the plugin that it had, and a second would mount the routes again. */
function hasVitePlugin({ vite }: Config): boolean {
  const plugins = (vite?.plugins ?? []).flat(Infinity) as ({ name?: string } | null)[];
  return plugins.some((plugin) => plugin?.name === 'locstamp');
}

export default locstamp;
