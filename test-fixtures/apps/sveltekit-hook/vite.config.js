import { sveltekit } from '@sveltejs/kit/vite';
import locstamp from 'locstamp/svelte';

export default {
  plugins: [
    sveltekit({
      preprocess: [
        locstamp(),
      ],
      // The default is the time, which would make any two builds differ.
      version: { name: '1' },
    }),
  ],
};
