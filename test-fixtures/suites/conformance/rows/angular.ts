import type { App, Change } from '../../../support/app.ts';
import { currentMatrixRow, DEVKIT } from '../../../support/matrix.ts';
import { configuredIn, linesAtTop, markupEdit, VITE_LISTEN } from './parts.ts';

/** The package that holds the workspace's own builders. */
export const STOCK = currentMatrixRow()?.packages[DEVKIT] ? DEVKIT : '@angular/build';

const SERVE = ['ng', 'serve', 'shop', '--host', '{host}', '--port', '{port}'];
const SHOP = 'projects/shop/src';

function inlineEdit(file: string): Change {
  return { file, from: '<h2 ', to: '<hr data-mark="added-inline" />\n<h2 ' };
}

const angular = { cwd: '.', root: '.', url: '/', output: 'dist', scopeIds: /ng-c\d+/g };

const cli = {
  ...angular,
  dev: SERVE,
  serveOnly: { cache: '.angular/cache' },
  remove: { file: 'angular.json', from: 'locstamp:', to: `${STOCK}:` },
  enable: {
    file: 'angular.json',
    from: '"buildTarget"',
    to: '"locstamp": { "enabled": true }, $&',
  },
};

export const ANGULAR_APPS: App[] = [
  {
    ...cli,
    name: 'angular-workspace',
    folders: ['angular', 'angular-workspace'],
    // With the very options that were served, a build has most to take from the cache.
    build: ['ng', 'build', 'shop', '--configuration', 'development'],
    page: { file: `${SHOP}/index.html`, tags: 'html body app-root' },
    // The router makes the host of a routed component.
    libraryElements: true,
    serverRendered: { except: ['deferred-host', 'deferred'] },
    edits: {
      'an edit of an external template': markupEdit(`${SHOP}/app.html`),
      'an inline edit that moves the next component': inlineEdit(`${SHOP}/inline.ts`),
      'lines in a sibling library': linesAtTop('projects/ui/src/card.html'),
    },
    // After the hot edits, these also show that no old update is applied again.
    reloadingEdits: {
      'lines above a component': linesAtTop(`${SHOP}/inline.ts`),
      'lines above a deferred component': linesAtTop(`${SHOP}/late.ts`),
    },
  },
  {
    ...cli,
    name: 'angular-ngmodule',
    folders: ['angular', 'angular-ngmodule'],
    build: ['ng', 'build'],
    page: { file: 'src/index.html', tags: 'html body app-root' },
    preview: [...SERVE, '--build-target', 'shop:build'],
    edits: {
      'an edit of an external template': markupEdit('src/app.html'),
      'an edit of an inline template': inlineEdit('src/app.ts'),
    },
    reloadingEdits: { 'lines above a component': linesAtTop('src/app.ts') },
  },
  {
    ...angular,
    ...configuredIn('vite.config.js'),
    name: 'analog',
    folders: ['angular-workspace', 'analog'],
    dev: ['vite', ...VITE_LISTEN],
    build: ['vite', 'build'],
    preview: ['vite', 'preview', ...VITE_LISTEN],
    libraryElements: true,
    edits: {
      'an edit of an external template': markupEdit(`${SHOP}/app.html`),
      'lines in a sibling library': linesAtTop('projects/ui/src/card.html'),
      'lines above a lone inline template': linesAtTop(`${SHOP}/late.ts`),
    },
    // Analog's own update misses all but the last class of a file, so locstamp reloads the page.
    reloadingEdits: {
      'an inline edit that moves the next component': inlineEdit(`${SHOP}/inline.ts`),
      'lines above several components': linesAtTop(`${SHOP}/inline.ts`),
    },
  },
];
