import locstamp from 'locstamp/vite';

export default {
  plugins: [
    locstamp(),
  ],
};
