// What the rows of several families share.

import type { App, Change } from '../../../support/app.ts';

export const VITE_LISTEN = ['--host', '{host}', '--port', '{port}', '--strictPort'];

/** For a config in which locstamp has lines of its own. */
export function configuredIn(file: string): Pick<App, 'remove' | 'enable'> {
  return {
    remove: { file, from: /^.*locstamp.*\n/gm, to: '' },
    enable: { file, from: 'locstamp()', to: 'locstamp({ enabled: true })' },
  };
}

/** Adds an element, and moves the tags on its line and below it. */
export function markupEdit(file: string): Change {
  return { file, from: '<h1 ', to: '<hr data-mark="added" />\n<h1 ' };
}

export function linesAtTop(file: string, lines = '\n\n'): Change {
  return { file, from: /^/, to: lines };
}

export function linesInScript(file: string): Change {
  return { file, from: /<script.*\n/, to: '$&\n// A comment\n\n' };
}
