import type { App } from '../../../support/app.ts';
import { configuredIn, linesAtTop, linesInScript, markupEdit } from './parts.ts';

const LISTEN = ['--host', '{host}', '--port', '{port}'];

/** React holds the page, and in it are a Vue and a Svelte component. */
export const RSBUILD_APPS: App[] = [
  {
    ...configuredIn('rsbuild.config.js'),
    name: 'rsbuild',
    folders: ['rsbuild'],
    cwd: '.',
    root: '.',
    dev: ['rsbuild', 'dev', ...LISTEN],
    build: ['rsbuild', 'build'],
    preview: ['rsbuild', 'preview', ...LISTEN],
    output: 'dist',
    url: '/',
    page: { file: 'src/index.html', tags: 'html body div' },
    // The chunk of packages is named by its modules, and the overlay is one.
    chunkNames: /(?<=\/static\/js\/vendors-)[^\s"]+/g,
    edits: {
      'a JSX edit': markupEdit('src/Shell.tsx'),
      'lines above a Vue template': linesAtTop('src/Note.vue'),
      'lines in a Svelte script': linesInScript('src/Counter.svelte'),
    },
  },
];
