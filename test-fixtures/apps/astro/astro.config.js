import react from '@astrojs/react';
import svelte from '@astrojs/svelte';
import vue from '@astrojs/vue';
import locstamp from 'locstamp/vite';

export default {
  integrations: [react(), svelte(), vue()],
  devToolbar: { enabled: false },
  vite: {
    plugins: [
      locstamp(),
    ],
  },
};
