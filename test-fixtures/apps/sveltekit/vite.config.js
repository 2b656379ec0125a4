import { sveltekit } from '@sveltejs/kit/vite';
import locstamp from 'locstamp/vite';

export default {
  plugins: [
    // The default version is the time, which would make any two builds differ.
    sveltekit({ version: { name: '1' } }),
    locstamp(),
  ],
};
