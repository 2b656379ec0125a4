import { svelte } from '@sveltejs/vite-plugin-svelte';
import locstamp from 'locstamp/vite';

export default {
  plugins: [
    svelte(),
    locstamp(),
  ],
};
