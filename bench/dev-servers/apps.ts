// The apps whose dev servers are measured. Each takes a published package's sources for its own,
// loads all of them, and shows a page that is then edited.

import type { PackageName } from '../../test-fixtures/support/corpus/packages.ts';

export interface App {
  host: 'vite' | 'next';
  /** The folder of test-fixtures/apps that names the host's packages. */
  packages: string;
  library: PackageName;
  /** The library's folder that becomes the app's `library/`. */
  folder: string;
  /** What the library imports, beyond its own dependencies. */
  dependencies: Record<string, string>;
  /** The framework's Vite plugin, as `framework`. */
  plugin?: string;
  page: [file: string, code: (words: string) => string];
  files: Record<string, string>;
  /** Those of `TOOLS` that it is measured with, besides locstamp. */
  others: string[];
}

const ROWS = 30;

/** The words are a heading's, so that a hot update can be seen to arrive. */
function markup(words: string, component: string): string {
  const row = `  <p>A row with <b>words</b> and <${component}>a component</${component}></p>\n`;
  return `<main>\n  <h1>${words}</h1>\n${row.repeat(ROWS)}</main>`;
}

const index = (script: string) =>
  `<!doctype html><link rel="icon" href="data:,"><div id="app"></div><script type="module" src="/${script}"></script>`;

const reactPage = (words: string) => `'use client';
import * as library from '../library';
export default function Page() {
  return <library.AdminContext>${markup(words, 'library.Button')}</library.AdminContext>;
}`;

const REACT_ADMIN = {
  library: 'ra-ui-materialui',
  folder: 'src',
  dependencies: {
    '@emotion/react': '11.14.0',
    '@emotion/styled': '11.14.1',
    '@mui/icons-material': '7.3.4',
    '@mui/material': '7.3.4',
    '@tanstack/react-query': '5.90.2',
    'ra-core': '5.15.4',
    'react-hook-form': '7.65.0',
    'react-router': '7.9.4',
    'react-router-dom': '7.9.4',
  },
} as const;

export const APPS: Record<string, App> = {
  'Vite, React': {
    ...REACT_ADMIN,
    host: 'vite',
    packages: 'vite-react',
    plugin: "import framework from '@vitejs/plugin-react';",
    page: ['app/page.tsx', reactPage],
    files: {
      'index.html': index('main.tsx'),
      'main.tsx': `import { createRoot } from 'react-dom/client';
        import Page from './app/page';
        createRoot(document.querySelector('#app')).render(<Page />);`,
    },
    others: ['locstamp, restarted', 'vite-plugin-jsx-loc', 'Domscribe', 'code-inspector'],
  },
  'Vite, Vue': {
    host: 'vite',
    packages: 'vite-vue',
    library: 'primevue',
    folder: '.',
    dependencies: { primevue: '4.3.9', 'chart.js': '4.5.1', quill: '2.0.3' },
    plugin: "import framework from '@vitejs/plugin-vue';",
    page: [
      'app/Page.vue',
      (words) => `<script setup>import Button from '../library/button/Button.vue';</script>
<template>${markup(words, 'Button')}</template>`,
    ],
    files: {
      'index.html': index('main.js'),
      'main.js': `import { createApp } from 'vue';
        import Page from './app/Page.vue';
        window.library = import.meta.glob('./library/**/*.vue', { eager: true });
        createApp(Page).mount('#app');`,
    },
    others: ['Domscribe', 'code-inspector'],
  },
  'Vite, Svelte': {
    host: 'vite',
    packages: 'vite-svelte',
    library: 'flowbite-svelte',
    folder: 'dist',
    dependencies: {},
    plugin: "import { svelte as framework } from '@sveltejs/vite-plugin-svelte';",
    page: [
      'app/Page.svelte',
      (words) =>
        `<script>import { Button } from '../library';</script>\n${markup(words, 'Button')}`,
    ],
    files: {
      'index.html': index('main.js'),
      'main.js': `import { mount } from 'svelte';
        import Page from './app/Page.svelte';
        mount(Page, { target: document.querySelector('#app') });`,
    },
    others: ['code-inspector'],
  },
  Next: {
    ...REACT_ADMIN,
    host: 'next',
    packages: 'next-small',
    page: ['app/client.jsx', reactPage],
    files: {
      'app/layout.jsx':
        'export default ({ children }) => <html lang="en"><body>{children}</body></html>;',
      // The library's router needs a document.
      'app/page.jsx': `'use client';
        import dynamic from 'next/dynamic';
        const Page = dynamic(() => import('./client'), { ssr: false });
        export default function Home() { return <Page />; }`,
    },
    others: ['code-inspector'],
  },
};
