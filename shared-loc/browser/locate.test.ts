import { fileURLToPath } from 'node:url';
import { beforeAll, expect, test } from '@jest/globals';
import { buildSync } from 'esbuild';
import type { Page } from 'playwright-core';
import { useBrowser } from '../../test-fixtures/support/use-browser.ts';

const HTML = `
  <main id="main" data-loc="src/App.tsx:1:1" data-at="other.tsx:9:9">
    <p id="first" data-loc="src/App.tsx:2:3"><a id="link" href="//example.com">text</a></p>
    <p id="second" data-loc="src/App.tsx:2:30"><i id="junk" data-loc="no stamp"></i></p>
    <div id="host" data-loc="src/%7Bx%7D.tsx:5:1">
      <template shadowrootmode="open">
        <b id="bare"></b><u id="inner" data-loc="${btoa('src/App.tsx:7:1')}"></u>
      </template>
    </div>
  </main>
  <hr id="outside">`;

const browser = useBrowser();
let page: Page;

beforeAll(async () => {
  page = await browser().newPage();
  await page.setContent(HTML);
  const entryPoints = [fileURLToPath(new URL('index.ts', import.meta.url))];
  const { outputFiles } = buildSync({ entryPoints, bundle: true, write: false, globalName: 'api' });
  await page.addScriptTag({ content: outputFiles[0]!.text });
});

test.each([
  ['first', { file: 'src/App.tsx', line: 2, column: 3 }],
  ['link.firstChild', { file: 'src/App.tsx', line: 2, column: 3 }],
  ['junk', { file: 'src/App.tsx', line: 2, column: 30 }],
  ['host.shadowRoot.firstElementChild', { file: 'src/{x}.tsx', line: 5, column: 1 }],
  ['link, { attribute: "data-at" }', { file: 'other.tsx', line: 9, column: 9 }],
  ['outside', null],
  ['link.cloneNode()', null],
  ['window', null],
  ['null', null],
])('locate(%s)', async (args, loc) => {
  expect(await page.evaluate(`api.locate(${args})`)).toEqual(loc);
});

test.each([
  ['"src/App.tsx"', ['main', 'first', 'second', 'inner']],
  ['"./src/App.tsx:2"', ['first', 'second']],
  ['"src/App.tsx:2:30"', ['second']],
  ['{ file: "src/App.tsx", line: 2 }', ['first', 'second']],
  ['{ file: "src/{x}.tsx" }', ['host']],
  ['"src/App.tsx", { within: host }', ['inner']],
  ['"other.tsx", { attribute: "data-at" }', ['main']],
  ['"App.tsx"', []],
])('findElements(%s)', async (args, ids) => {
  expect(await page.evaluate(`api.findElements(${args}).map((element) => element.id)`)).toEqual(
    ids,
  );
});

test('findElements without a file says what it needs', async () => {
  await expect(page.evaluate('api.findElements({ line: 2 })')).rejects.toThrow(/needs a file/);
});
