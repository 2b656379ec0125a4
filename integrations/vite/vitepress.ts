import type { ResolvedConfig } from 'vite';
import type { Options } from '../../shared-loc/options.ts';

/**
 * VitePress hands Vue the HTML that it made of a Markdown page. Those tags are not in the file, so
 * each page would get a warning, or the place of a like tag in a code sample.
 */
export function withoutVitePressPages(options: Options, { plugins }: ResolvedConfig): Options {
  if (!plugins.some(({ name }) => name === 'vitepress')) return options;
  return { ...options, exclude: [options.exclude ?? [], /\.md$/].flat() };
}
