import { svelte, vitePreprocess } from '@sveltejs/vite-plugin-svelte';
import locstamp from 'locstamp/vite';

/** Stands for mdsvex and the like: it takes lines away, and makes calls that nobody wrote. */
const markdown = {
  markup: ({ content, filename }) =>
    filename.endsWith('.md')
      ? {
          code: content
            .replace(/```[^]*?```\n/g, '')
            .replace(/^# (.*)/m, '<Label.Root id="heading">$1</Label.Root>'),
        }
      : undefined,
};

const compiler = svelte({
  extensions: ['.svelte', '.md'],
  preprocess: [markdown, vitePreprocess({ script: true })],
});
// Without the record only stamps arrive, as on other bundlers.
const callSites = process.env.STAMPS_ONLY ? false : undefined;

export default { plugins: [compiler, locstamp({ inspector: false, callSites })] };
