import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { installFolders } from '../support/app.ts';
import { writeFiles } from '../support/files.ts';
import { INSTALL_TIMEOUT, readPackageJson } from '../support/install.ts';
import { findMarks } from '../support/marks.ts';
import { currentMatrixRow } from '../support/matrix.ts';
import { run, type Env } from '../support/run.ts';
import { traceMarks } from '../support/source-map.ts';
import { BUNDLER_PACKAGES } from './conformance/rows/webpack.ts';

// Without the overlay, whose own code holds the attribute's name.
const BUILD = `const [options, own] = process.argv.slice(1).map((text) => JSON.parse(text));
const plugins = [require('locstamp/esbuild').locstamp({ inspector: false, ...own })];
require('esbuild').build({ bundle: true, outfile: 'dist/out.js', ...options, plugins });`;

/** What can stand before the first tag, and throw a parser's offsets out. */
const OPENINGS = [
  '',
  '// 日本語 🍮\n',
  '\n\n/* é */ ',
  '#!/usr/bin/env node\n',
  "'use client';\r\n",
];
const MANY = Array.from({ length: 300 }, (_, n) => `many/${n}.${n % 2 ? 'tsx' : 'jsx'}`);

describe('esbuild plugin:', () => {
  let dir: string;

  beforeAll(async () => {
    dir = await installFolders('esbuild', [BUNDLER_PACKAGES]);
    writeFiles(dir, {
      'a b#.jsx': '// A comment\nconsole.log(\n  <p data-mark="p">\n<b data-mark="b" /></p>);\n',
      'a.demo.jsx': '<i />',
      'demo.js': "import text from './a.demo.jsx';\nconsole.log(text);\n",
      'many.js': MANY.map((file) => `import './${file}';\n`).join(''),
    });
    for (const [n, file] of MANY.entries()) {
      const markup = `<p data-mark="p${n}">${'é🍮'.repeat(n % 7)}<b data-mark="b${n}" /></p>`;
      writeFiles(dir, { [file]: `${OPENINGS[n % OPENINGS.length]}console.log(${markup});\n` });
    }
  }, INSTALL_TIMEOUT);

  async function build(entry: string, options: object = {}, own: object = {}, env: Env = {}) {
    const words = [{ entryPoints: [entry], ...options }, own].map((value) => JSON.stringify(value));
    await run(['node', '--eval', BUILD, ...words], dir, env);
    return readFileSync(join(dir, 'dist/out.js'), 'utf8');
  }

  test("the source map leads to each tag's line, and holds the file as saved", async () => {
    expect(await build('a b#.jsx', { sourcemap: true })).toContain('"data-loc"');
    const traced = traceMarks(join(dir, 'dist/out.js'), ['p', 'b']).map(decodeURIComponent);
    expect(traced).toEqual(['a b#.jsx:3', 'a b#.jsx:4']);
    const { sourcesContent } = JSON.parse(readFileSync(join(dir, 'dist/out.js.map'), 'utf8'));
    expect(sourcesContent).toEqual([readFileSync(join(dir, 'a b#.jsx'), 'utf8')]);
  });

  test('a file whose longer extension has the text loader stays text', async () => {
    expect(await build('demo.js', { loader: { '.demo.jsx': 'text' } })).toContain('"<i />"');
  });

  const defining = (mode: string) => ({ define: { 'process.env.NODE_ENV': `"${mode}"` } });
  test.each([
    ['a minified build', false, { minify: true }, {}],
    ['NODE_ENV=production', false, {}, { NODE_ENV: 'production' }],
    ['production in `define`', false, defining('production'), {}],
    ['development in `define`', true, { ...defining('development'), minify: true }, {}],
  ])('with %s, stamping is %s', async (_, stamped, options, env) => {
    expect((await build('a b#.jsx', options, {}, env)).includes('data-loc')).toBe(stamped);
  });

  test('hundreds of files in one process are all exact', async () => {
    const swc = join(dir, 'node_modules/locstamp/node_modules/@swc');
    const { version } = readPackageJson(join(swc, readdirSync(swc)[0]!));
    expect(version).toMatch(currentMatrixRow()?.dependencies?.['@swc/core'] ?? /^1\./);
    const props = (await build('many.js')).matchAll(/"data-mark": "(\w+)", "data-loc": "(.*?)"/g);
    const marks = findMarks(join(dir, 'many'), dir).map(({ mark, stamp }) => `${mark} ${stamp}`);
    expect([...props].map(([, mark, stamp]) => `${mark} ${stamp}`).sort()).toEqual(marks.sort());
  });
});
