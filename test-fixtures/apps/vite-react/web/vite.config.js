import react from '@vitejs/plugin-react';
import locstamp from 'locstamp/vite';

export default {
  plugins: [
    locstamp(),
    react(),
  ],
};
