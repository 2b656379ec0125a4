// The table of apps. A new host is a folder in test-fixtures/apps and a row here.
// To run one app: npm run jest -- conformance -t '^vite-vue '

import type { App, Change } from '../../support/app.ts';

const LISTEN = ['--host', '{host}', '--port', '{port}', '--strictPort'];

/** For a config in which locstamp has lines of its own. */
function configuredIn(file: string): Pick<App, 'remove' | 'enable'> {
  return {
    remove: { file, from: /^.*locstamp.*\n/gm, to: '' },
    enable: { file, from: 'locstamp()', to: 'locstamp({ enabled: true })' },
  };
}

/** Adds an element, and moves the tags on its line and below it. */
function markupEdit(file: string): Change {
  return { file, from: '<h1 ', to: '<hr data-mark="added" />\n<h1 ' };
}

function linesAtTop(file: string, lines = '\n\n'): Change {
  return { file, from: /^/, to: lines };
}

function linesInScript(file: string): Change {
  return { file, from: /<script.*\n/, to: '$&\n// A comment\n\n' };
}

/** Vite's root is `web`, which is not the cwd, and `ui` lies beside it. */
const vite = {
  cwd: '.',
  root: 'web',
  dev: ['vite', 'web', ...LISTEN],
  build: ['vite', 'build', 'web'],
  preview: ['vite', 'preview', 'web', ...LISTEN],
  output: 'web/dist',
  url: '/',
  ...configuredIn('web/vite.config.js'),
};

/** A bare hook knows no bundler, so its root is the cwd. */
const viteInRoot = {
  ...vite,
  cwd: 'web',
  dev: ['vite', ...LISTEN],
  build: ['vite', 'build'],
  preview: ['vite', 'preview', ...LISTEN],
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

export const APPS: App[] = [
  { ...react, name: 'vite-react', folders: ['vite-react'] },
  { ...react, name: 'vite-react-compiler', folders: ['vite-react', 'vite-react-compiler'] },
  { ...jsx, name: 'vite-preact', folders: ['vite-preact'] },
  { ...jsx, name: 'vite-solid', folders: ['vite-solid'] },
  { ...jsx, name: 'vite-solid-1', folders: ['vite-solid', 'vite-solid-1'] },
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
  { ...svelte, name: 'vite-svelte', folders: ['vite-svelte'] },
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
  { ...svelteHook, name: 'svelte-hook-first', folders: ['vite-svelte', 'svelte-hook-first'] },
  { ...svelteHook, name: 'svelte-hook-last', folders: ['vite-svelte', 'svelte-hook-last'] },
  {
    ...viteInRoot,
    ...configuredIn('vite.config.js'),
    name: 'sveltekit-hook',
    folders: ['sveltekit-hook'],
    cwd: '.',
    root: '.',
    output: '.svelte-kit/output',
    url: '/some-slug',
    edits: svelteEdits('src/routes/(group)/[slug]/+page.svelte'),
  },
];

/** A row of the table, with more folders copied over it. */
export function appNamed(name: string, ...overlays: string[]): App {
  const app = APPS.find((app) => app.name === name);
  if (!app) throw new Error(`The table has no app named ${name}.`);
  return { ...app, folders: [...app.folders, ...overlays] };
}
