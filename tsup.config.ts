import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig, type Options } from 'tsup';
import { callableEntry } from './scripts/callable-entry.ts';
import { inlineCss } from './scripts/inline-css.ts';
import { licenseNotices } from './scripts/license-notices.ts';
import { oneFirstPart } from './scripts/one-first-part.ts';

// The builds run side by side, so none of them may clean up after another has begun.
rmSync('dist', { recursive: true, force: true });

const common: Options = {
  target: 'node20',
  // One file an entry loads fastest, and keeps Node's imports out of the browser's entry.
  splitting: false,
  // Small ESM-only libraries are devDependencies and get bundled, so that `require` works anywhere.
  esbuildPlugins: [licenseNotices(), inlineCss()],
  esbuildOptions(options, { format }) {
    // Its main file is UMD, which cannot be bundled, and Node cannot load its ESM.
    options.alias = { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' };
    // `createRequire` takes a path as well as a URL. tsup's own shim would reach the browser's entry.
    if (format === 'cjs') options.define = { ...options.define, 'import.meta.url': '__filename' };
    // Any other use of `import.meta` would be undefined there.
    options.logOverride = { 'empty-import-meta': 'error' };
  },
};

const inPage: Options = {
  ...common,
  format: 'iife',
  platform: 'browser',
  target: 'es2022',
  minify: true,
};

export default defineConfig([
  // What users import.
  {
    ...common,
    entry: {
      index: 'shared-loc/browser/index.ts',
      babel: 'babel-plugin/index.ts',
      swc: 'swc-transform/index.ts',
      svelte: 'svelte-preprocess/index.ts',
      vue: 'vue-compiler-hook/index.ts',
      angular: 'angular-transformer/index.ts',
      html: 'html-transform/index.ts',
      rehype: 'rehype-plugin/index.ts',
      vite: 'integrations/vite/index.ts',
      webpack: 'integrations/webpack/index.ts',
      rspack: 'integrations/webpack/index.ts',
      rsbuild: 'integrations/rsbuild/index.ts',
      loader: 'integrations/webpack/loader.ts',
      esbuild: 'integrations/esbuild/index.ts',
      next: 'integrations/next/index.ts',
      nuxt: 'integrations/nuxt/index.ts',
      astro: 'integrations/astro/index.ts',
      inspector: 'inspector/index.ts',
      server: 'dev-server/index.ts',
    },
    format: ['esm', 'cjs'],
    plugins: [callableEntry('rehype.cjs')],
    // tsup's declaration build sets `baseUrl`, which TypeScript 6 deprecates.
    dts: !process.env.LOCSTAMP_NO_TYPES && { compilerOptions: { ignoreDeprecations: '6.0' } },
  },
  // What hosts, and we, load by path.
  {
    ...common,
    entry: {
      'ng-dev-server': 'integrations/angular/dev-server.ts',
      'ng-add': 'integrations/angular/ng-add.ts',
      mount: 'dev-server/mount.ts',
      yaml: 'source/text/data/yaml-parser.ts',
      parse5: 'html-transform/parser.ts',
      markdown: 'rehype-plugin/read/parser.ts',
      'overlay-loader': 'integrations/webpack/overlay-loader.ts',
    },
    format: 'cjs',
    publicDir: 'integrations/angular/manifests',
  },
  // The command. Each subcommand is a chunk, loaded when it runs.
  { ...common, entry: { cli: 'cli/index.ts' }, format: 'esm', splitting: true },
  // The overlay, as the server hands it to pages: in parts, of which some load on first use.
  {
    ...inPage,
    entry: { overlay: 'inspector/client.ts' },
    format: 'esm',
    splitting: true,
    esbuildPlugins: [...(common.esbuildPlugins ?? []), oneFirstPart('inspector/client.ts')],
    esbuildOptions(options) {
      options.chunkNames = 'overlay-[hash]';
      // Its build for browsers is UMD, for which the first part would carry esbuild's helpers.
      const module = import.meta.resolve('@jridgewell/resolve-uri');
      options.alias = { '@jridgewell/resolve-uri': fileURLToPath(module) };
    },
  },
  // The overlay in one piece, for the hosts that bundle it with the app.
  { ...inPage, entry: { client: 'inspector/client.ts' }, globalName: '__locstamp' },
  // What runs ahead of the app, and loads the overlay.
  { ...inPage, entry: { arrive: 'inspector/arrive.ts' }, globalName: '__locstampArrival' },
]);
