import type { App } from '../../../support/app.ts';
import { configuredIn, linesAtTop, markupEdit } from './parts.ts';
import { BUNDLED_IN_WEB, BUNDLER_PACKAGES } from './webpack.ts';

export const ESBUILD_APPS: App[] = [
  {
    ...BUNDLED_IN_WEB,
    ...configuredIn('web/build.mjs'),
    name: 'esbuild',
    folders: ['vite-react', BUNDLER_PACKAGES, 'esbuild'],
    dev: ['node', 'web/build.mjs', '{host}', '{port}'],
    build: ['node', 'web/build.mjs'],
    hostStream: /^GET \/esbuild /,
    // esbuild has no hot updates.
    edits: {},
    reloadingEdits: {
      'a markup edit': markupEdit('web/src/App.tsx'),
      'lines in a .js file': linesAtTop('web/src/Plain.js'),
    },
  },
];
