import { svelte } from '@sveltejs/vite-plugin-svelte';
import react from '@vitejs/plugin-react';
import vue from '@vitejs/plugin-vue';
import { locstamp } from 'locstamp/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [react(), vue(), svelte({ configFile: false }), locstamp()],
});
