import { svelte } from '@sveltejs/vite-plugin-svelte';
import react from '@vitejs/plugin-react';
import vue from '@vitejs/plugin-vue';
import locstamp from 'locstamp/vite';

export default { plugins: [locstamp({ edit: true }), react(), vue(), svelte()] };
