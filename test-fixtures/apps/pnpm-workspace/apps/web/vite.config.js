import react from '@vitejs/plugin-react';
import locstamp from 'locstamp/vite';

export default {
  base: '/shop/',
  plugins: [
    react(),
    locstamp({ components: true }),
  ],
};
