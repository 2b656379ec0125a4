import vue from '@vitejs/plugin-vue';
import vueJsx from '@vitejs/plugin-vue-jsx';
import locstamp from 'locstamp/vite';
import hook from 'locstamp/vue';

export default {
  plugins: [
    locstamp(),
    vue({
      template: {
        compilerOptions: {
          nodeTransforms: [
            hook(),
          ],
        },
      },
    }),
    vueJsx(),
  ],
};
