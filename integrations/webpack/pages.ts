// The pages of html-webpack-plugin, of Rsbuild's copy of it, and of Rspack's own HTML plugin.
// A loader of ours would turn off theirs, which works only where it is alone.

import { resolve } from 'node:path';
import { stampServed } from '../../html-transform/served/stamp.ts';
import type { Stamper } from '../../shared-loc/stamper.ts';

interface Emitted {
  html: string;
  plugin?: { options?: { template?: unknown; templateContent?: unknown } };
}

interface PageHooks {
  beforeEmit?: { tap(options: object, callback: (page: Emitted) => Emitted): void };
}

/** The class of such a plugin. */
interface HtmlPlugin {
  getCompilationHooks?(compilation: object): PageHooks | undefined;
  /** Its name before html-webpack-plugin 5.6.1. */
  getHooks?(compilation: object): PageHooks | undefined;
}

export interface PageCompiler {
  context: string;
  options: { plugins?: unknown[] };
  hooks: { thisCompilation: { tap(name: string, callback: (compilation: object) => void): void } };
  webpack: { HtmlRspackPlugin?: HtmlPlugin };
}

/** After the taps of other plugins. */
const LAST = { name: 'locstamp', stage: 10_000 };

/** @param isFinal Says whether a dev server sends the pages as they are. */
export function addPageStamps(
  compiler: PageCompiler,
  stamper: Stamper,
  isFinal: () => boolean,
): void {
  function stamp(page: Emitted): Emitted {
    const path = templateOf(page, compiler.context);
    if (path) page.html = stampServed(stamper, path, page.html, { isFinal: isFinal() });
    return page;
  }
  compiler.hooks.thisCompilation.tap('locstamp', (compilation) => {
    for (const plugin of htmlPluginsOf(compiler))
      (plugin.getCompilationHooks ?? plugin.getHooks)?.(compilation)?.beforeEmit?.tap(LAST, stamp);
  });
}

function htmlPluginsOf({ options, webpack }: PageCompiler): Set<HtmlPlugin> {
  const found = new Set<HtmlPlugin>();
  for (const plugin of (options.plugins ?? []).filter(Boolean) as { name?: unknown }[]) {
    if (plugin.name === 'HtmlRspackPlugin' && webpack.HtmlRspackPlugin)
      found.add(webpack.HtmlRspackPlugin);
    if (/^Html(?:Web|Rs)packPlugin$/.test(plugin.constructor?.name))
      found.add(plugin.constructor as HtmlPlugin);
  }
  return found;
}

function templateOf({ plugin }: Emitted, context: string): string | undefined {
  const { template = 'src/index.ejs', templateContent } = plugin?.options ?? {};
  if (templateContent || typeof template !== 'string') return undefined;
  const file = template.replace(/^.*!|\?.*$/gs, '');
  // Any other is a program that makes a page.
  return /\.(?:html?|ejs|hbs)$/.test(file) ? resolve(context, file) : undefined;
}
