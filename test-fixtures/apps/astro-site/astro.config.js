import mdx from '@astrojs/mdx';
import locstamp from 'locstamp/astro';

export default {
  base: '/shop',
  integrations: [locstamp({ edit: true }), mdx()],
  markdown: {},
  devToolbar: { enabled: false },
};
