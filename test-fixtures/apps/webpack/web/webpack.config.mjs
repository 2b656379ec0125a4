import locstamp from 'locstamp/webpack';
import { VueLoaderPlugin } from 'vue-loader';
import { common } from './common.mjs';

export default {
  ...common({ swcLoader: 'swc-loader', vueRule: { loader: 'vue-loader' } }),
  plugins: [
    locstamp(),
    new VueLoaderPlugin(),
  ],
};
