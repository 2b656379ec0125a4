import vue from '@vitejs/plugin-vue';
import locstamp from 'locstamp/vue';

export default {
  plugins: [
    vue({
      template: {
        compilerOptions: {
          nodeTransforms: [
            locstamp(),
          ],
        },
      },
    }),
  ],
};
