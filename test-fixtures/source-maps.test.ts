// Tokens are traced through each host's final map, with and without locstamp.

import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import * as babel8 from '@babel/core';
import { describe, expect, test } from '@jest/globals';
import * as esbuild from 'esbuild';
import ts from 'typescript';
import { createTransformer, stampComponent, stampTemplate } from '../angular-transformer/index.ts';
import babelPlugin from '../babel-plugin/index.ts';
import esbuildPlugin from '../integrations/esbuild/index.ts';
import sveltePreprocessor from '../svelte-preprocess/index.ts';
import { stampHtml } from '../html-transform/index.ts';
import { stampJsx } from '../swc-transform/index.ts';
import { checkout } from './support/paths.ts';
import { run } from './support/run.ts';
import { useScratch } from './support/scratch.ts';
import {
  filesWithOwnMaps,
  generatorMap,
  ORIGINALS,
  placesOfTokens,
  TOKENS_IN_JSX,
  traceTokens,
} from './support/source-map.ts';

const require = createRequire(import.meta.url);
const scratch = useScratch();

const ODD_PATHS = ['c#/a', 'a#b', 'why?/a', '100%/a%20b', 'a b/crème 日本'];

/** `compile` gives the code and the traced tokens, with locstamp or without. */
async function expectBothWays(
  expected: string[],
  compile: (stamping: boolean) => Promise<[code: string, traced: string[]]>,
) {
  for (const stamping of [false, true]) {
    const [code, traced] = await compile(stamping);
    expect({ stamped: code.includes('data-loc'), traced }).toEqual({
      stamped: stamping,
      traced: expected,
    });
  }
}

function linkSvelte(root: string, name = 'svelte'): void {
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(join(checkout, 'node_modules', name), join(root, 'node_modules/svelte'), 'junction');
}

describe.each([
  ['stampJsx', stampJsx, '.jsx', '<p/>'],
  ['stampTemplate', stampTemplate, '.html', '<p></p>'],
  ['stampHtml', stampHtml, '.html', '<p></p>'],
  [
    'stampComponent',
    stampComponent,
    '.ts',
    "import { Component } from '@angular/core';\n@Component({ template: '<p></p>' }) class A {}",
  ],
])('%s', (_, stamp, extension, code) => {
  const sourceOf = (name: string) => stamp(code, name, { enabled: true })!.map.sources[0]!;

  test.each([...ODD_PATHS, 'v1.0?/a'])('names %s by a URL that resolves to it', (name) => {
    const root = scratch({ [name + extension]: code });
    symlinkSync(join(checkout, 'node_modules'), join(root, 'node_modules'), 'junction');
    const path = join(root, name + extension);
    expect(fileURLToPath(new URL(sourceOf(path), 'file:///'))).toBe(path);
  });

  test('leaves an ordinary name as it was given', () => {
    const names = ['src/a', 'src/[id]/(a) crème+$'].map((name) => name + extension);
    expect(names.map(sourceOf)).toEqual(names);
  });
});

test("a bundler's query stays a query", () => {
  expect(stampJsx('<p/>', 'c#/a.jsx?v=1')?.map.sources).toEqual(['c%23/a.jsx?v=1']);
});

const COMPONENT = `<script>


console.log(token1);
</script>
<p id={token2}>{token3}<b>{token4}</b></p>
<style>
@use 'theme';
</style>
`;

describe.each(['svelte', 'svelte4'])("%s's preprocess list", (name) => {
  const THEME = '\n\n  .token5 {}';
  /** Takes the blank lines out of the script, and puts the imported file into the style. */
  const other = {
    script: ({ content, filename }: any) => ({
      code: content.trim(),
      map: { version: 3, sources: [basename(filename)], names: [], mappings: 'AAGA,YAAY' },
    }),
    style: ({ filename }: any) => ({
      code: '.token5 {}\np {}',
      map: {
        version: 3,
        sources: [basename(filename), 'theme.scss'],
        names: [],
        mappings: 'ACEE,CAAC;ADDH',
      },
    }),
  };

  describe.each(['first', 'last'])('with locstamp %s', (place) => {
    test.each(['A', ...ODD_PATHS])('keeps the other maps of %s', (path) => {
      const file = `${path}.svelte`;
      const root = scratch({ [file]: COMPONENT });
      linkSvelte(root, name);
      const filename = join(root, file);
      const expected = placesOfTokens({ [basename(file)]: COMPONENT, 'theme.scss': THEME });
      return expectBothWays(expected, async (stamping) => {
        const ours = stamping ? [sveltePreprocessor({ enabled: true, root })] : [];
        const list = place === 'first' ? [...ours, other] : [other, ...ours];
        const { preprocess } = require(`${name}/compiler`);
        const { code, map } = await preprocess(COMPONENT, list, { filename });
        return [code, traceTokens(code, map)];
      });
    });
  });
});

describe('esbuild', () => {
  const check = (files: Record<string, string>, entry: string, expected: string[]) => {
    const root = scratch(files);
    const outfile = join(root, 'dist/out.js');
    const nameOf = (source: string) =>
      relative(root, fileURLToPath(new URL(source, pathToFileURL(outfile))));
    return expectBothWays(expected, async (stamping) => {
      const plugins = stamping ? [esbuildPlugin({ enabled: true, inspector: false })] : [];
      const options = { absWorkingDir: root, entryPoints: [entry], outfile, sourcemap: true };
      await esbuild.build({ ...options, plugins, logLevel: 'silent' });
      const code = readFileSync(outfile, 'utf8');
      return [code, traceTokens(code, readFileSync(`${outfile}.map`, 'utf8'), nameOf)];
    });
  };

  test.each(ODD_PATHS)('leads to %s', (path) => {
    const files = { [`${path}.jsx`]: TOKENS_IN_JSX };
    return check(files, `${path}.jsx`, placesOfTokens(files));
  });

  const naming = (comment: string) => TOKENS_IN_JSX + comment;
  const json = JSON.stringify(generatorMap());
  const withOwnMaps = {
    ...filesWithOwnMaps(),
    'block.jsx': naming('/*# sourceMappingURL=beside.jsx.map */\n// The end'),
    'escaped.jsx': naming(`//# sourceMappingURL=data:application/json,${encodeURIComponent(json)}`),
    'sections.jsx': naming('//# sourceMappingURL=sections.map'),
    'sections.map': `{"version":3,"sections":[{"offset":{"line":0,"column":0},"map":${json}}]}`,
  };
  test.each(Object.keys(withOwnMaps).filter((file) => file.endsWith('.jsx')))(
    'follows the map that %s names',
    (entry) => check(withOwnMaps, entry, placesOfTokens(ORIGINALS)),
  );

  test.each([
    ['is missing', '//# sourceMappingURL=missing.map'],
    ['is named in a string', 'console.log(`\n//# sourceMappingURL=beside.jsx.map\n`);'],
  ])('leads to the file itself when its map %s', (_, comment) => {
    const files = { 'a.jsx': naming(comment) };
    return check({ ...withOwnMaps, ...files }, 'a.jsx', placesOfTokens(files));
  });
});

describe.each(['serve', 'build'])('vite %s', (command) => {
  async function compile(root: string, file: string, loaded?: object) {
    const script = join(checkout, 'test-fixtures/support/compile-with-vite.ts');
    const job = JSON.stringify({ command, root, file, loaded });
    const results = JSON.parse(await run(['node', script, job], root));
    const from = join(root, command === 'build' ? 'dist/assets' : dirname(file));
    const nameOf = (source: string) => relative(root, resolve(from, source));
    return results.map(({ code, map }: any) => [code, traceTokens(code, map, nameOf)]);
  }

  async function check(root: string, file: string, expected: string[], loaded?: object) {
    const results = await compile(root, file, loaded);
    await expectBothWays(expected, (stamping) => results[Number(stamping)]);
  }

  // Vite's server takes `#` and `?` for the end of a file's name.
  const paths = ODD_PATHS.filter((path) => !(command === 'serve' ? /[#?]/ : /\?/).test(path));
  test.each(paths)('leads to %s', (path) => {
    const files = { [`${path}.jsx`]: TOKENS_IN_JSX };
    return check(scratch(files), `${path}.jsx`, placesOfTokens(files));
  });

  test("keeps an earlier plugin's map of several sources", () => {
    const loaded = { code: TOKENS_IN_JSX, map: generatorMap() };
    return check(scratch({ 'a.jsx': TOKENS_IN_JSX }), 'a.jsx', placesOfTokens(ORIGINALS), loaded);
  });

  if (command === 'serve') {
    test.each(['inline.jsx', 'beside.jsx'])('follows the map that %s names', (file) =>
      check(scratch(filesWithOwnMaps()), file, placesOfTokens(ORIGINALS)),
    );
  }

  // vite-plugin-svelte applies every earlier map twice, so after a stamp only the line is true.
  test('leads through Svelte and its preprocessors to each line', async () => {
    const text = COMPONENT.replace('<style>', '<style lang="scss">');
    const root = scratch({ 'A.svelte': text, '_theme.scss': 'p { color: red }' });
    linkSvelte(root);
    const results = await compile(root, 'A.svelte');
    const lines = (places: string[]) => places.map((place) => place.replace(/:\d+$/, ''));
    await expectBothWays(lines(placesOfTokens({ 'A.svelte': text })), async (stamping) => {
      const [code, traced] = results[Number(stamping)];
      return [code, lines(traced)];
    });
  });
});

describe.each([
  [7, require('babel7')],
  [8, babel8],
])('Babel %s', (_, babel) => {
  const check = (root: string, file: string, expected: string[]) =>
    expectBothWays(expected, async (stamping) => {
      const { code, map } = await babel.transformFileAsync(join(root, file), {
        root,
        configFile: false,
        sourceMaps: true,
        parserOpts: { plugins: ['jsx'] },
        plugins: stamping ? [[babelPlugin, { enabled: true }]] : [],
      });
      return [code, traceTokens(code, map)];
    });

  test.each(ODD_PATHS)('leads to %s', (path) => {
    const expected = placesOfTokens({ [`${basename(path)}.jsx`]: TOKENS_IN_JSX });
    return check(scratch({ [`${path}.jsx`]: TOKENS_IN_JSX }), `${path}.jsx`, expected);
  });

  test.each(['inline.jsx', 'beside.jsx'])('follows the map that %s names', (file) =>
    check(scratch(filesWithOwnMaps()), file, placesOfTokens(ORIGINALS)),
  );
});

test("Angular's transformer leaves TypeScript's map true after an inline template", () => {
  const text =
    "import { Component } from '@angular/core';\n" +
    '@Component({ a: token1, template: `<p>\n<b></b></p>`, b: token2 }) class A { c = token3; }\n';
  const root = scratch({ 'c#/a.ts': text });
  symlinkSync(join(checkout, 'node_modules'), join(root, 'node_modules'), 'junction');
  return expectBothWays(placesOfTokens({ 'a.ts': text }), async (stamping) => {
    const before: any[] = stamping ? [createTransformer({ enabled: true, root })] : [];
    const { outputText, sourceMapText } = ts.transpileModule(text, {
      fileName: join(root, 'c#/a.ts'),
      compilerOptions: { sourceMap: true, experimentalDecorators: true },
      transformers: { before },
    });
    return [outputText, traceTokens(outputText, sourceMapText)];
  });
});
