import locstamp from 'locstamp/rspack';
import { VueLoaderPlugin } from 'rspack-vue-loader';
import { common } from './common.mjs';

const vueRule = { loader: 'rspack-vue-loader', options: { experimentalInlineMatchResource: true } };

export default {
  ...common({ swcLoader: 'builtin:swc-loader', vueRule }),
  plugins: [
    new VueLoaderPlugin(),
    locstamp(),
  ],
};
