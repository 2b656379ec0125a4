import type { App } from '../../../support/app.ts';
import { configuredIn, linesAtTop, markupEdit, VITE_LISTEN } from './parts.ts';

const CONFIG = 'apps/web/vite.config.js';

export const LIBRARY_APPS: App[] = [
  // react-three-fiber, Headless UI and MUI, with `components: true`.
  {
    ...configuredIn(CONFIG),
    name: 'pnpm-workspace',
    folders: ['pnpm-workspace'],
    cwd: 'apps/web',
    root: 'apps/web',
    dev: ['vite', ...VITE_LISTEN],
    build: ['vite', 'build'],
    preview: ['vite', 'preview', ...VITE_LISTEN],
    output: 'apps/web/dist',
    url: '/shop/',
    enable: { file: CONFIG, from: 'locstamp({', to: '$& enabled: true,' },
    libraryElements: true,
    edits: {
      'a markup edit': markupEdit('apps/web/src/App.jsx'),
      'lines in a sibling package': linesAtTop('packages/ui/Card.jsx'),
    },
  },
];
