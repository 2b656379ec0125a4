import preact from '@preact/preset-vite';
import locstamp from 'locstamp/vite';

export default {
  plugins: [
    preact(),
    locstamp(),
  ],
};
