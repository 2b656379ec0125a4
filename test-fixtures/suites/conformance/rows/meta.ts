import type { App } from '../../../support/app.ts';
import { configuredIn, linesAtTop, linesInScript, markupEdit, VITE_LISTEN } from './parts.ts';

const LISTEN = ['--host', '{host}', '--port', '{port}'];
const NUXT_PAGE = 'app/pages/[slug].vue';
const KIT_PAGE = 'src/routes/(group)/[slug]/+page.svelte';
const KIT_HTML = { file: 'src/app.html', tags: 'div' };

const sveltekit = {
  ...configuredIn('vite.config.js'),
  cwd: '.',
  root: '.',
  dev: ['vite', ...VITE_LISTEN],
  build: ['vite', 'build'],
  preview: ['vite', 'preview', ...VITE_LISTEN],
  output: '.svelte-kit/output',
  url: '/some-slug',
  serverRendered: { except: [] },
  edits: {
    'a markup edit': markupEdit(KIT_PAGE),
    'lines in the script': linesInScript(KIT_PAGE),
    'lines before the first block': linesAtTop(KIT_PAGE),
  },
};

export const META_APPS: App[] = [
  {
    ...configuredIn('nuxt.config.js'),
    name: 'nuxt',
    folders: ['nuxt'],
    // Nuxt's rootDir is neither the cwd nor Vite's root, which is `app`.
    cwd: 'app/pages',
    root: '.',
    dev: ['nuxt', 'dev', '../..', '--no-fork', ...LISTEN],
    build: ['nuxt', 'build', '../..'],
    preview: ['env', 'HOST={host}', 'PORT={port}', 'node', '../../.output/server/index.mjs'],
    output: '.output',
    url: '/some-slug',
    enable: { file: 'nuxt.config.js', from: 'locstamp: {', to: '$& enabled: true,' },
    buildsVary: true,
    hostStream: /\/__nuxt_dev__\/error\/events/,
    libraryElements: true,
    serverRendered: { except: ['client-only'] },
    developmentMarks: ['dev-only'],
    edits: {
      'a markup edit': markupEdit(NUXT_PAGE),
      'lines in the script': linesInScript(NUXT_PAGE),
      'lines above a lone template': linesAtTop('app/components/Card.vue'),
    },
  },
  { ...sveltekit, name: 'sveltekit', folders: ['sveltekit-hook', 'sveltekit'], page: KIT_HTML },
  {
    ...sveltekit,
    name: 'sveltekit-hook',
    folders: ['sveltekit-hook'],
    bareHook: true,
    matrixOnly: true,
  },
  {
    ...sveltekit,
    name: 'sveltekit-2',
    folders: ['sveltekit-hook', 'sveltekit-2'],
    page: KIT_HTML,
    matrixOnly: true,
  },
  {
    ...configuredIn('astro.config.js'),
    name: 'astro',
    folders: ['astro'],
    cwd: '.',
    root: '.',
    // Without this flag, Astro may detach its server, which the test could then not stop.
    dev: ['astro', 'dev', '--ignore-lock', ...LISTEN],
    build: ['astro', 'build'],
    preview: ['astro', 'preview', '--ignore-lock', ...LISTEN],
    output: 'dist',
    url: '/',
    libraryElements: true,
    // An island's ID is a hash of its HTML.
    scopeIds: /(?<= uid=")\w+/g,
    timings: /(?<=-render-time=")[\d.]+/g,
    serverRendered: { except: ['react-hydrated', 'vue-hydrated', 'svelte-hydrated'] },
    edits: {
      'an edit of a React island': markupEdit('src/islands/ReactIsland.jsx'),
      'lines above a Vue island': linesAtTop('src/islands/VueIsland.vue'),
      'lines above a Svelte island': linesAtTop('src/islands/SvelteIsland.svelte'),
    },
    reloadingEdits: {
      'lines above a server-only component': linesAtTop('src/islands/Still.jsx'),
      'lines in front matter': { file: 'src/components/Card.astro', from: '---', to: '$&\n\n' },
    },
  },
];
