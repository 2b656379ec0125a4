import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { encode } from '../../shared-loc/browser/index.ts';
import { call, sourceUrl, useServers } from '../../test-fixtures/support/routes.ts';
import { useScratch } from '../../test-fixtures/support/scratch.ts';
import { stubEditor } from '../../test-fixtures/support/stub-editor.ts';
import { captureWarnings } from '../../test-fixtures/support/warnings.ts';
import { createMiddleware } from '../index.ts';

const scratch = useScratch();
const serve = useServers();

async function source(files: Record<string, string>, loc: string) {
  return call(sourceUrl(await serve(createMiddleware({ root: scratch(files) })), loc));
}

const link = (bound: string) =>
  `\n  <a class="x &amp; y" hidden ${bound}>\n    Tom &lt; Jerry\n  </a>\n`;
const ANGULAR = "import { Component } from '@angular/core'; @Component(";

test.each([
  ['Card.tsx', { 'Card.tsx': `\uFEFFexport const Card = () => (${link('href={url}')});` }],
  ['Card.svelte', { 'Card.svelte': `<script lang="ts"></script>${link('href="/{url}"')}` }],
  [
    'Card.vue',
    { 'Card.vue': `<template>${link(':href="url"')}</template>`.replaceAll('\n', '\r\n') },
  ],
  ['view.html', { 'view.html': link(':href="url"'), 'Card.vue': '<template src="./view.html" />' }],
  [
    'card.html',
    {
      'card.html': link('[href]="url"'),
      'card.ts': `${ANGULAR}{ templateUrl: './card.html' }) class Card {}`,
    },
  ],
  [
    'card.ts',
    { 'card.ts': `${ANGULAR}{ template: \`${link('href="{{ url }}"')}\` }) class Card {}` },
  ],
])('source describes a tag in %s', async (file, files) => {
  const { body } = await source(files as any, `${file}:2:3`);
  expect(body).toMatchObject({
    name: 'a',
    component: 'Card',
    text: 'Tom < Jerry',
    range: { start: { line: 2, column: 3 }, end: { line: 4, column: 7 } },
    attributes: [
      {
        name: 'class',
        value: 'x & y',
        range: { start: { line: 2, column: 6 }, end: { line: 2, column: 23 } },
      },
      { name: 'hidden', value: '' },
      { name: 'href', value: null },
    ],
    snippetLine: 1,
    hash: expect.stringMatching(/^\w{32}$/),
  });
  expect(body.snippet.slice(...body.snippetMark)).toMatch(/^<a class=.*>$/);
});

test.each([
  ['a.jsx', '<p>{"a  b"}</p>', 'a  b'],
  ['a.jsx', '<p>{count}</p>', null],
  ['a.jsx', '<p>a <b /></p>', null],
  ['a.jsx', '<p />', null],
  ['a.svelte', '<p></p>', ''],
  ['a.svelte', '<pre> a\n b</pre>', ' a\n b'],
  ['a.svelte', '<p>{#if a}b{/if}</p>', null],
  ['a.html', '<p>@if (a) {b}</p>', null],
  ['a.html', '<p>a < b</p>', 'a < b'],
])('in %s, the text of %j is %j', async (file, code, text) => {
  expect((await source({ [file]: code }, `${file}:1:1`)).body.text).toBe(text);
});

test("source finds tags in Pug and in a Vue component's JSX", async () => {
  const files = {
    'A.vue':
      '<template lang="pug">\n.card\n</template>\n<script lang="tsx">\nconst a = <b>x</b>;\n</script>',
  };
  expect((await source(files, 'A.vue:2:1')).body).toMatchObject({ name: 'div', text: null });
  expect((await source(files, 'A.vue:5:11')).body).toMatchObject({ name: 'b', text: 'x' });
});

test('source gives nothing of a place with no tag, and names a syntax error', async () => {
  expect(await source({ 'a.js': 'const secret = 1;' }, 'a.js:1:1')).toMatchObject({
    status: 404,
    body: { message: expect.not.stringContaining('secret') },
  });
  expect(await source({ 'a.jsx': '<p>\n{' }, 'a.jsx:1:1')).toMatchObject({
    status: 422,
    body: { message: expect.stringContaining('a.jsx:2:') },
  });
});

test('open hands an awkward name to the editor as one argument, with no shell', async () => {
  const file = "(group)/[slug]/+page $(touch ran);'é'.svelte";
  const root = scratch({ [file]: '<p></p>' });
  const editor = stubEditor();
  process.env.LAUNCH_EDITOR = editor.command;
  const origin = await serve(createMiddleware({ root }));
  const opening = () =>
    call(`${origin}/__locstamp/open`, { loc: encode({ file, line: 4, column: 2 }) });
  expect(await editor.openedBy(opening)).toEqual([join(root, file), '4', '2']);
  expect(existsSync('ran')).toBe(false);
});

test('open says why no editor started', async () => {
  const origin = await serve(
    createMiddleware({ root: scratch({ 'a.jsx': '' }), editor: 'no-such-editor' }),
  );
  const { result } = await captureWarnings(
    () => call(`${origin}/__locstamp/open`, { loc: 'a.jsx:1:1' }),
    'log',
  );
  expect(result).toMatchObject({
    status: 503,
    body: { code: 'NO_EDITOR', message: expect.stringMatching(/no-such-editor.*LAUNCH_EDITOR/) },
  });
});

test('sites also finds stamps and definitions, but only when it is asked to', async () => {
  const root = scratch({
    'src/pages.tsx': 'const Row = () => <li />;\n\nexport function Page() { return <Row />; }',
    'src/[slug].vue': '<template><p /></template>',
    'src/app/home.ts': `\n${ANGULAR}{ template: '' }) class Home {}`,
  });
  const url = `${await serve(createMiddleware({ root }))}/__locstamp/sites`;
  const at = (file: string, line: number, column: number) => ({ file, line, column });
  const hints = [{ file: 'src/pages.tsx', name: 'Row' }];
  const sites = [at('src/pages.tsx', 3, 33)];
  expect((await call(url, { hints })).body).toEqual({ sites });

  const components = [
    { name: 'Page', file: 'src/pages.tsx' },
    { name: 'Renamed', file: 'src/pages.tsx' },
    { name: '[slug]', file: join(root, 'src/[slug].vue') },
    { name: 'Home', file: 'app/home.ts' },
    { name: 'Home', file: 'other/home.ts' },
  ];
  expect((await call(url, { hints, locs: ['a.tsx:1:2', '?'], components })).body).toEqual({
    sites,
    locs: [at('a.tsx', 1, 2), null],
    definitions: [
      at('src/pages.tsx', 3, 8),
      at('src/pages.tsx', 1, 1),
      at('src/[slug].vue', 1, 1),
      at('src/app/home.ts', 2, 44),
      null,
    ],
  });
});
