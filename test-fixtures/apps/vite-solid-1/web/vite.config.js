import locstamp from 'locstamp/vite';
import solid from 'vite-plugin-solid';

export default {
  plugins: [
    locstamp(),
    solid(),
  ],
};
