// Tokens are traced through the final maps of webpack, Rspack and Turbopack, with and without the loader.

import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { installApp, installFolders } from '../support/app.ts';
import { writeFiles } from '../support/files.ts';
import { INSTALL_TIMEOUT } from '../support/install.ts';
import { checkout } from '../support/paths.ts';
import { run } from '../support/run.ts';
import { startServer, type Server } from '../support/server.ts';
import {
  filesWithOwnMaps,
  generatorMap,
  ORIGINALS,
  placesOfTokens,
  TOKENS_IN_JSX,
  traceTokens,
} from '../support/source-map.ts';
import { appNamed } from './conformance/apps.ts';
import { NEXT_CONFIG } from './conformance/rows/next.ts';
import { BUNDLER_PACKAGES } from './conformance/rows/webpack.ts';

const FILES = ['a.jsx', 'c#/a#b.jsx', '100%/a%20b.jsx', 'a b/crème 日本.jsx'];
const WITH_MAP = 'test-fixtures/apps/webpack-wiring/with-map.cjs';
const generated = placesOfTokens(ORIGINALS);

const CASES = [
  ...FILES.map((file) => ({
    name: `leads to ${file}`,
    setup: { file },
    expected: placesOfTokens({ [file]: TOKENS_IN_JSX }),
  })),
  {
    name: "keeps an earlier loader's map",
    setup: { file: 'a.jsx', earlier: generatorMap() },
    expected: generated,
  },
  ...['inline.jsx', 'beside.jsx'].map((file) => ({
    name: `follows the map that ${file} names`,
    setup: { file },
    expected: generated,
  })),
].flatMap((each) => ['babel', 'swc'].map((compiler) => ({ ...each, compiler })));

/**
 * SWC chains maps by moving the earlier one's segments along with the token before them. Those of a
 * closing tag, which it drops, so land on the code that follows and can take a token's column.
 */
const withoutSpill = (place: string) => place.replace(/^(token5 .*\.jsx:\d+):\d+$/, '$1');

const SOURCES = {
  ...filesWithOwnMaps(),
  ...Object.fromEntries(FILES.map((file) => [file, TOKENS_IN_JSX])),
};

describe.each(['webpack', 'rspack'])('%s', (host) => {
  const setups = CASES.flatMap(({ setup, compiler }) =>
    [false, true].map((stamping) => ({ ...setup, compiler, stamping })),
  );
  let dir: string;
  beforeAll(async () => {
    dir = await installFolders('maps', [BUNDLER_PACKAGES, 'webpack-wiring']);
    writeFiles(dir, SOURCES);
    await run(['node', 'maps.cjs', host, JSON.stringify(setups)], dir);
  }, INSTALL_TIMEOUT);

  function outcome(index: number) {
    const read = (file: string) => readFileSync(join(dir, `dist/maps/${index}`, file), 'utf8');
    const nameOf = (source: string) => source.replace(/^webpack:\/\/[^/]*\/(\.\/)?/, '');
    const code = read('main.js');
    return {
      stamped: code.includes('data-loc'),
      traced: traceTokens(code, read('main.js.map'), nameOf),
    };
  }

  for (const [index, { name, compiler, expected }] of CASES.entries()) {
    test(`with ${compiler} ${name}`, () => {
      expect(outcome(2 * index)).toEqual({ stamped: false, traced: expected });
      const { stamped, traced } = outcome(2 * index + 1);
      const exact = compiler === 'swc' ? withoutSpill : (place: string) => place;
      expect([stamped, traced.map(exact)]).toEqual([true, expected.map(exact)]);
    });
  }
});

describe('Turbopack', () => {
  const cases = [
    ...FILES.map((file) => [file, placesOfTokens({ [file]: TOKENS_IN_JSX })] as const),
    ...['earlier.js', 'inline.jsx', 'beside.jsx'].map((file) => [file, generated] as const),
  ];
  let web: string;
  let server: Server;

  // One server compiles both sides, each from its own copy of the files.
  beforeAll(async () => {
    const { app, dir, cwd } = await installApp(appNamed('next-turbopack'));
    web = join(dir, 'web');
    const ours = {
      loader: 'locstamp/loader',
      options: { enabled: true, exclude: 'plain/**', root: web },
    };
    const earlier = { loader: join(dir, 'with-map.cjs'), options: { map: generatorMap() } };
    const rules = { '*.jsx': { loaders: [ours] }, 'earlier.js': { loaders: [ours, earlier] } };
    writeFiles(dir, {
      [NEXT_CONFIG]: `export default ${JSON.stringify({ turbopack: { rules } })};`,
      'with-map.cjs': readFileSync(join(checkout, WITH_MAP), 'utf8'),
    });
    for (const side of ['plain', 'stamped']) {
      writeFiles(join(web, side), {
        ...SOURCES,
        'earlier.js': TOKENS_IN_JSX,
      });
      for (const [index, [file]] of cases.entries()) {
        const page = `export default () => globalThis.never && require('../${side}/${file}');`;
        writeFiles(web, { [`pages/${side}${index}.js`]: page });
      }
    }
    server = await startServer(app.dev, cwd);
  }, INSTALL_TIMEOUT);
  afterAll(() => server?.stop());

  async function outcome(side: string, index: number) {
    const read = async (url: string | URL) => (await fetch(new URL(url, server.origin))).text();
    const nameOf = (source: string) => relative(join(web, side), fileURLToPath(source));
    for (const [, src] of (await read(`/${side}${index}`)).matchAll(/<script[^>]* src="(.*?)"/g)) {
      const code = await read(src!);
      if (!/\btoken1\b/.test(code)) continue;
      const map = await read(
        new URL(/sourceMappingURL=(\S+)\s*$/.exec(code)![1]!, server.origin + src),
      );
      return { stamped: code.includes('data-loc'), traced: traceTokens(code, map, nameOf) };
    }
    throw new Error(`No script holds the file. The server printed:\n${server.output()}`);
  }

  for (const [index, [file, traced]] of cases.entries()) {
    test(`leads from ${file} to where it was written`, async () => {
      expect(await outcome('plain', index)).toEqual({ stamped: false, traced });
      expect(await outcome('stamped', index)).toEqual({ stamped: true, traced });
    });
  }
});
