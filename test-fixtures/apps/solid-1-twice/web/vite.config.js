import locstamp from 'locstamp/vite';
import solid from 'vite-plugin-solid';

export default {
  plugins: [
    solid({ babel: { plugins: ['locstamp/babel'] } }),
    locstamp(),
  ],
};
