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
// Under other names the compiler goes unnoticed, and only stamps arrive, as on other bundlers.
if (process.env.STAMPS_ONLY)
  for (const plugin of compiler) plugin.name = plugin.name.replace(/:compile$/, ':other');

export default { plugins: [compiler, locstamp({ inspector: false })] };
