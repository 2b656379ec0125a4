import type { App } from '../../../support/app.ts';
import { configuredIn, linesAtTop, linesInScript, markupEdit, VITE_LISTEN } from './parts.ts';

/** Vite's root is `web`, which is not the cwd, and `ui` lies beside it. */
const vite = {
  cwd: '.',
  root: 'web',
  dev: ['vite', 'web', ...VITE_LISTEN],
  build: ['vite', 'build', 'web'],
  preview: ['vite', 'preview', 'web', ...VITE_LISTEN],
  output: 'web/dist',
  url: '/',
  ...configuredIn('web/vite.config.js'),
};

/** A bare hook knows no bundler, so its root is the cwd. */
const viteInRoot = {
  ...vite,
  bareHook: true,
  cwd: 'web',
  dev: ['vite', ...VITE_LISTEN],
  build: ['vite', 'build'],
  preview: ['vite', 'preview', ...VITE_LISTEN],
};

const jsxEdits = (file: string) => ({
  'a markup edit': markupEdit(file),
  'lines above the markup': linesAtTop(file, '// A comment\n\n'),
  'lines in a sibling folder': linesAtTop('ui/Card.jsx'),
});

const svelteEdits = (file: string) => ({
  'a markup edit': markupEdit(file),
  'lines in the script': linesInScript(file),
  'lines before the first block': linesAtTop(file),
});

const react = { ...vite, edits: jsxEdits('web/src/App.tsx') };
const jsx = { ...vite, edits: jsxEdits('web/src/App.jsx') };
const svelte = { ...vite, edits: svelteEdits('web/src/App.svelte') };
const svelteHook = { ...svelte, ...viteInRoot, ...configuredIn('web/svelte.config.js') };

export const VITE_APPS: App[] = [
  {
    ...react,
    name: 'vite-react',
    folders: ['vite-react'],
    page: { file: 'web/index.html', tags: 'html body div' },
  },
  { ...react, name: 'vite-react-compiler', folders: ['vite-react', 'vite-react-compiler'] },
  { ...jsx, name: 'vite-preact', folders: ['vite-preact'] },
  { ...jsx, name: 'vite-solid', folders: ['vite-solid'] },
  { ...jsx, name: 'vite-solid-1', folders: ['vite-solid', 'vite-solid-1'], matrixOnly: true },
  {
    ...vite,
    name: 'vite-vue',
    folders: ['vite-vue'],
    edits: {
      'a markup edit': markupEdit('web/src/App.vue'),
      'lines in the script': linesInScript('web/src/App.vue'),
      'lines before the first block': linesAtTop('web/src/App.vue', '<!-- A comment -->\n\n'),
      'lines above a lone template': linesAtTop('web/src/MultiRoot.vue'),
      'lines above Pug': linesAtTop('web/src/Pug.vue'),
      'lines above a TSX block': linesAtTop('web/src/Tsx.vue'),
      'lines in an external template': linesAtTop('web/src/external.html'),
      'lines in a sibling folder': linesAtTop('ui/Card.vue'),
    },
  },
  {
    ...vite,
    name: 'vite-lit',
    folders: ['vite-lit'],
    // Slots and style sheets have no stamps.
    libraryElements: true,
    scopeIds: /(?<=lit\$)\d+/g,
    // A custom element cannot be defined twice, so every edit reloads the page.
    edits: {},
    reloadingEdits: {
      'a markup edit': markupEdit('web/src/app.ts'),
      'lines above the markup': linesAtTop('web/src/app.ts', '// A comment\n\n'),
      'lines in a sibling folder': linesAtTop('ui/card.js'),
    },
  },
  { ...svelte, name: 'vite-svelte', folders: ['vite-svelte'] },
  { ...svelte, name: 'vite-svelte-4', folders: ['vite-svelte', 'vite-svelte-4'], matrixOnly: true },
  {
    ...viteInRoot,
    name: 'vue-hook',
    folders: ['vite-vue', 'vue-hook'],
    // No lines before the first block: with no block changed, Vite never calls a NodeTransform.
    edits: {
      'a markup edit': markupEdit('web/src/App.vue'),
      'lines in the script': linesInScript('web/src/App.vue'),
    },
  },
  {
    ...svelteHook,
    name: 'svelte-hook-first',
    folders: ['vite-svelte', 'svelte-hook-first'],
    matrixOnly: true,
  },
  { ...svelteHook, name: 'svelte-hook-last', folders: ['vite-svelte', 'svelte-hook-last'] },
];
