import solid from '@solidjs/vite-plugin';
import locstamp from 'locstamp/vite';

export default {
  plugins: [
    solid(),
    locstamp(),
  ],
};
