import { isDevelopment, readOptions, type Options } from '../shared-loc/options.ts';
import { Stamper } from '../shared-loc/stamper.ts';
import { createTransformer, type Transformer } from './plugin.ts';

export type { Options, Transformer };

/** The rehype plugin, for Markdown and MDX. It can stand anywhere in `rehypePlugins`. */
export default function rehypeLocstamp(options?: Options | null): Transformer {
  return createTransformer(new Stamper(readOptions(options ?? undefined)), isDevelopment);
}
