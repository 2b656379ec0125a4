import mdx from '@mdx-js/rollup';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';
import rehypeLocstamp from 'locstamp/rehype';
import locstamp from 'locstamp/vite';
import { mdsvex } from 'mdsvex';
import markdown from 'unplugin-vue-markdown/vite';

const layout = { own: `${import.meta.dirname}/Layout.svelte` };

export default {
  optimizeDeps: { include: ['vue', 'vue/jsx-dev-runtime'] },
  plugins: [
    locstamp({ exclude: 'excluded.*' }),
    vue({ include: /\.(?:vue|md)$/ }),
    markdown({}),
    svelte({ configFile: false, extensions: ['.svelte', '.svx'], preprocess: mdsvex({ layout }) }),
    mdx({ include: /\.mdx$/, jsxImportSource: 'vue', rehypePlugins: [rehypeLocstamp] }),
  ],
};
