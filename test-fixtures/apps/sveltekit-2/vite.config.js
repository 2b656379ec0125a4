import { sveltekit } from '@sveltejs/kit/vite';
import locstamp from 'locstamp/vite';

export default {
  plugins: [
    sveltekit(),
    locstamp(),
  ],
};
