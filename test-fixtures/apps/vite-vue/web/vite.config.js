import vue from '@vitejs/plugin-vue';
import vueJsx from '@vitejs/plugin-vue-jsx';
import locstamp from 'locstamp/vite';

export default {
  plugins: [
    vue(),
    locstamp(),
    vueJsx(),
  ],
};
