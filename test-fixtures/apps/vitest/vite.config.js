import { svelte } from '@sveltejs/vite-plugin-svelte';
import react from '@vitejs/plugin-react';
import vue from '@vitejs/plugin-vue';
import svelteHook from 'locstamp/svelte';
import locstamp from 'locstamp/vite';
import vueHook from 'locstamp/vue';

const options = JSON.parse(process.env.OPTIONS);

const plugins = {
  plugin: () => [locstamp(options), react(), vue(), svelte()],
  hooks: () => [
    react(),
    vue({ template: { compilerOptions: { nodeTransforms: [vueHook(options)] } } }),
    svelte({ preprocess: [svelteHook(options)] }),
  ],
};

export default { plugins: plugins[process.env.WIRING]() };
