import { fileURLToPath } from 'node:url';
import { withLocstamp } from 'locstamp/next';

const loader = fileURLToPath(new URL('greeting-loader.cjs', import.meta.url));

const config = {
  basePath: '/base',
  generateBuildId: () => 'fixed',
  experimental: { externalDir: true },
  rewrites: async () => [{ source: '/old', destination: '/legacy/1' }],
  turbopack: { rules: { 'Counter.jsx': { loaders: [loader] } } },
  webpack(config) {
    config.module.rules.push({ test: /Counter\.jsx$/, enforce: 'pre', loader });
    return config;
  },
};

export default withLocstamp(config);
