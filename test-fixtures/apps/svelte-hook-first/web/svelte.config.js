import { vitePreprocess } from '@sveltejs/vite-plugin-svelte';
import locstamp from 'locstamp/svelte';

export default {
  preprocess: [
    locstamp(),
    vitePreprocess({ script: true }),
  ],
};
