import { pluginMdx } from '@rsbuild/plugin-mdx';
import { pluginReact } from '@rsbuild/plugin-react';
import locstamp from 'locstamp/rsbuild';

export default {
  html: { tags: [{ tag: 'link', attrs: { rel: 'icon', href: 'data:,' } }] },
  plugins: [locstamp(), pluginReact(), pluginMdx()],
};
