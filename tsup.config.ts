import { defineConfig } from 'tsup';
import { licenseNotices } from './scripts/license-notices.ts';

export default defineConfig({
  entry: {
    index: 'shared-loc/browser/index.ts',
    babel: 'babel-plugin/index.ts',
    swc: 'swc-transform/index.ts',
    svelte: 'svelte-preprocess/index.ts',
    vue: 'vue-compiler-hook/index.ts',
    vite: 'integrations/vite/index.ts',
  },
  format: ['esm', 'cjs'],
  target: 'node20',
  // One file an entry loads fastest, and keeps Node's imports out of the browser's entry.
  splitting: false,
  clean: true,
  // tsup's declaration build sets `baseUrl`, which TypeScript 6 deprecates.
  dts: { compilerOptions: { ignoreDeprecations: '6.0' } },
  // Small ESM-only libraries are devDependencies and get bundled, so that `require` works anywhere.
  esbuildPlugins: [licenseNotices()],
  esbuildOptions(options, { format }) {
    // `createRequire` takes a path as well as a URL. tsup's own shim would reach the browser's entry.
    if (format === 'cjs') options.define = { ...options.define, 'import.meta.url': '__filename' };
  },
});
