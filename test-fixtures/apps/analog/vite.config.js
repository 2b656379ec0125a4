import angular from '@analogjs/vite-plugin-angular';
import locstamp from 'locstamp/vite';

export default {
  resolve: { alias: { ui: '/projects/ui/src/card.ts' } },
  plugins: [
    angular({ tsconfig: 'tsconfig.analog.json', liveReload: true }),
    locstamp(),
  ],
};
