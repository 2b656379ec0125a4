import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';
import locstamp from 'locstamp/vite';

export default {
  plugins: [vue(), svelte(), locstamp({ edit: true })],
  // A hot update would close dialogs by itself, and hide whether the overlay does.
  server: { hmr: false },
};
