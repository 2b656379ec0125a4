import { vitePreprocess } from '@sveltejs/vite-plugin-svelte';
import locstamp from 'locstamp/svelte';

export default {
  preprocess: [
    vitePreprocess({ script: true }),
    locstamp(),
  ],
};
