// Most hosts' Markdown gets stamps with the host's own wiring. These are the setups where it doesn't.

import type { Detected } from './detect.ts';
import { withoutComments } from './wiring.ts';

const TAKE_PLUGIN = ['@mdx-js/rollup', '@mdx-js/esbuild'];

/** A sentence for each thing that keeps this app's MDX from getting stamps. */
export function markdownAdvice({ configs, dependencies }: Detected): string[] {
  return configs.flatMap(({ file, text = '' }) => {
    const code = withoutComments(text);
    const compiler = TAKE_PLUGIN.find((name) => code.includes(name));
    if (compiler && !code.includes('locstamp/rehype'))
      return `For stamps in MDX, add the default export of "locstamp/rehype" to the "rehypePlugins" of ${compiler} in ${file}.`;
    if (!dependencies.has('@next/mdx')) return [];
    if (/\bmdxRs\s*:(?!\s*false)/.test(code))
      return `MDX gets no stamps with "mdxRs" in ${file}, since that compiler takes no plugins.`;
    return /mdx\w*\s*\(\s*withLocstamp\s*\(/i.test(code)
      ? `On Turbopack, MDX gets stamps only if withLocstamp stands around the MDX wrapper. Swap the two in ${file}.`
      : [];
  });
}
