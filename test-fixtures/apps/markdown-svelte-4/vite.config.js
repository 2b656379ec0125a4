import { svelte } from '@sveltejs/vite-plugin-svelte';
import locstamp from 'locstamp/vite';
import { mdsvex } from 'mdsvex';

export default {
  plugins: [locstamp(), svelte({ configFile: false, extensions: ['.svx'], preprocess: mdsvex() })],
};
