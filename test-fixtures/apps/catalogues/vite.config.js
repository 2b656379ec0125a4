// One app a library. Each has the same page, and a server of its own, which APP chooses.
import { paraglideVitePlugin } from '@inlang/paraglide-js';
import vueI18n from '@intlify/unplugin-vue-i18n/vite';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';
import { stampComponent } from 'locstamp/angular';
import locstamp from 'locstamp/vite';

const root = `${import.meta.dirname}/${process.env.APP}`;
// Angular compiles in the page, which spares the test a build.
const angular = () => ({
  name: 'stamp-templates',
  enforce: 'pre',
  transform: (code, id) => (id === `${root}/main.ts` ? stampComponent(code, id, { root }) : null),
});
const PLUGINS = {
  'ngx-translate': angular,
  transloco: angular,
  'vue-i18n': () => [vue(), vueI18n({ include: `${root}/locales/**` })],
  paraglide: () => [
    svelte({ configFile: false }),
    paraglideVitePlugin({ project: `${root}/project.inlang`, outdir: `${root}/paraglide` }),
  ],
};

export default {
  root,
  cacheDir: `${root}/node_modules/.vite`,
  plugins: [PLUGINS[process.env.APP]?.(), locstamp({ edit: true })],
};
