import { join } from 'node:path';
import type { App } from '../../../support/app.ts';
import { currentMatrixRow } from '../../../support/matrix.ts';
import { checkout } from '../../../support/paths.ts';
import { linesAtTop, markupEdit } from './parts.ts';

export const NEXT_CONFIG = 'web/next.config.mjs';
export const IS_NEXT_15 = currentMatrixRow()?.packages.next?.startsWith('15.') ?? false;

const PAGE = 'web/app/(shop)/[slug]/page.jsx';
const COUNTER = 'web/components/Counter.jsx';
const LISTEN = ['--hostname', '{host}', '--port', '{port}'];
export const NEXT = [
  'env',
  'NEXT_TELEMETRY_DISABLED=1',
  `NODE_OPTIONS=--require ${JSON.stringify(join(checkout, 'test-fixtures/support/offline.cjs'))}`,
  'next',
];

/** Next's project folder is `web`, which is neither the cwd nor the top of the monorepo. */
function nextOn(bundler: string, flags: string[]): App {
  return {
    name: `next-${bundler}`,
    folders: ['next'],
    cwd: '.',
    root: 'web',
    dev: [...NEXT, 'dev', 'web', ...flags, ...LISTEN],
    build: [...NEXT, 'build', 'web', ...flags],
    preview: [...NEXT, 'start', 'web', ...LISTEN],
    output: 'web/.next/static',
    url: '/base/some-slug',
    remove: { file: NEXT_CONFIG, from: /^.*'locstamp.*\n|withLocstamp(?=\()/gm, to: '' },
    enable: { file: NEXT_CONFIG, from: /\);\n$/, to: ', { enabled: true });\n' },
    // next/link makes an anchor.
    libraryElements: true,
    serverRendered: { except: [] },
    hydratedStyle: 'teal',
    edits: {
      'an edit of a Server Component': markupEdit(PAGE),
      "lines above 'use client'": linesAtTop(COUNTER, '// A comment\n\n'),
      'lines in a sibling folder': linesAtTop('ui/Card.jsx'),
    },
  };
}

const turbopack: App = {
  ...nextOn('turbopack', ['--turbopack']),
  // A subscription takes seconds if it meets a write of the disk cache.
  trialEditFile: COUNTER,
  // Chunks are cut and named by their modules, and the overlay arrives by one.
  chunkNames: /(?<=\/static\/chunks\/)[^\s"]+\.js/g,
};

const webpack = nextOn('webpack', IS_NEXT_15 ? [] : ['--webpack']);

/** Builds with webpack are slow, so outside the matrix there is one, searched for stamps. */
const webpackWithOneBuild: App = {
  ...webpack,
  output: 'web/.next/server',
  preview: undefined,
  serveOnly: { cache: 'web/.next/dev' },
};

export const NEXT_APPS: App[] = [turbopack, currentMatrixRow() ? webpack : webpackWithOneBuild];
