import { pluginReact } from '@rsbuild/plugin-react';
import { pluginSvelte } from '@rsbuild/plugin-svelte';
import { pluginVue } from '@rsbuild/plugin-vue';
import locstamp from 'locstamp/rsbuild';

export default {
  html: { template: 'src/index.html' },
  dev: { client: { logLevel: 'warn' } },
  output: { minify: false },
  plugins: [
    locstamp(),
    pluginReact(),
    pluginVue(),
    pluginSvelte(),
  ],
};
