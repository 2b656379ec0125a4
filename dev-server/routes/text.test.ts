import { rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import type { TextPlaces } from '../../shared-loc/browser/text.ts';
import { call, sourceUrl, useServers } from '../../test-fixtures/support/routes.ts';
import { useScratch } from '../../test-fixtures/support/scratch.ts';
import { stubEditor } from '../../test-fixtures/support/stub-editor.ts';
import { createMiddleware } from '../index.ts';

const scratch = useScratch();
const serve = useServers();

const DATA = '{ "token": "hush", "title": "Tea", "other": "Cake" }';
const SCRIPT = `export default ${DATA}`;
const NOWHERE = { written: null, candidates: [] };

const page = (from: string) => `import data from '${from}';\n<p>{data.title}</p>`;
const at = (file: string, line = 1, column = 1) => ({ file, line, column });

/** The app is a folder of its own, so that files can lie outside of it. */
async function start(files: Record<string, string>, editor?: string) {
  const inApp = Object.entries({ 'package.json': '{}', ...files });
  const top = scratch(Object.fromEntries(inApp.map(([file, code]) => [join('app', file), code])));
  const root = join(top, 'app');
  const origin = await serve(createMiddleware({ root, editor }));
  async function find(text: string, more = {}): Promise<TextPlaces> {
    const query = { text, loc: at('a.jsx', 2), isOwn: true, chain: [], ...more };
    const { status, body } = await call(`${origin}/__locstamp/texts`, { queries: [query] });
    expect(status).toBe(200);
    return body.texts[0];
  }
  const open = (loc: string) => call(`${origin}/__locstamp/open`, { loc });
  return { root, find, open, source: (loc: string) => call(sourceUrl(origin, loc)) };
}

test.each([
  ['data.json', DATA],
  ['data.yaml', DATA],
  ['data.ts', SCRIPT],
  ['src/config/site.ts', SCRIPT],
  ['src/data/project.json', DATA],
  ['locales/en/config.json', DATA],
])('of %s, a page gets the string that it shows and no more', async (file, code) => {
  const { find, source } = await start({ 'a.jsx': page(`./${file}`), [file]: code });
  const places = await find('Tea');
  const column = code.indexOf('Tea') + 1;
  expect(places.written).toMatchObject({ loc: at(file, 1, column), value: 'Tea', snippet: 'Tea' });
  const { status, body } = await source(`${file}:1:${column}`);
  expect(status).toBeGreaterThanOrEqual(400);
  expect(JSON.stringify([places, body])).not.toMatch(/hush|token|Cake/);
});

test('a data file opens once a page has shown words from it', async () => {
  const editor = stubEditor();
  const files = { 'a.jsx': page('./data.json'), 'data.json': DATA, 'other.json': DATA };
  const { root, find, open } = await start(files, `${editor.command} {file} {line} {column}`);
  expect((await open('data.json:1:30')).status).toBe(403);
  await find('Tea');
  const opened = await editor.openedBy(() => open('data.json:1:30'));
  expect(opened).toEqual([join(root, 'data.json'), '1', '30']);
  expect((await open('other.json:1:30')).status).toBe(403);
});

test('no guess finds a string to which no tag leads', async () => {
  const { find } = await start({
    'a.jsx': page('./data.json'),
    'data.json': DATA,
    'keys.json': DATA,
    'keys.ts': `${SCRIPT}; export const blank = ''`,
    'b.jsx': `const blank = '';\n<p />`,
  });
  expect(await find('hush')).toEqual(NOWHERE);
  expect(await find('hush', { isOwn: false, exact: true })).toEqual(NOWHERE);
  expect(await find(' ', { loc: at('b.jsx', 2) })).toEqual(NOWHERE);
  for (const file of ['keys.json', 'keys.ts']) {
    const chain = [{ name: 'Keys', site: at(file), file }];
    expect(await find('hush', { loc: at(file), chain })).toEqual(NOWHERE);
  }
});

test.each([
  'package.json',
  'src/Package.json',
  'package-lock.json',
  'pnpm-lock.yaml',
  'tsconfig.app.json',
  'angular.json',
  'components.json',
  'src/site.config.json',
  'src/config.json',
  'src/service-account.json',
  'config/default.yml',
  '.eslintrc.json',
  '.env.json',
  '.git/data.json',
  '.vscode/data.json',
  'node_modules/kit/data.json',
  '../outside.json',
  'vite.config.ts',
  '.eslintrc.js',
  '.nuxt/data.mjs',
  '../outside.ts',
])('%s gives no string, though the app imports it', async (file) => {
  const isData = /json$|ml$/.test(file);
  const files = { 'a.jsx': page(`./${file}`), [file]: isData ? DATA : SCRIPT };
  const { find, open, source } = await start(files);
  expect(await find('Tea')).toEqual(NOWHERE);
  expect((await source(`${file}:1:30`)).status).toBeGreaterThanOrEqual(400);
  if (isData) expect((await open(`${file}:1:30`)).status).toBe(403);
});

test.each(['../outside.json', 'package.json', '.env'])(
  'a link to %s gives no string, and does not open',
  async (target) => {
    const { root, find, open } = await start({ 'a.jsx': page('./data.json'), [target]: DATA });
    symlinkSync(join(root, target), join(root, 'data.json'));
    expect(await find('Tea')).toEqual(NOWHERE);
    expect((await open('data.json:1:30')).status).toBe(403);
  },
);

test('a shown file that has become a link to the outside does not open', async () => {
  const files = { 'a.jsx': page('./data.json'), 'data.json': DATA, '../outside.json': DATA };
  const { root, find, open } = await start(files);
  expect((await find('Tea')).written).not.toBeNull();
  rmSync(join(root, 'data.json'));
  symlinkSync(join(root, '../outside.json'), join(root, 'data.json'));
  expect((await open('data.json:1:30')).status).toBe(403);
});

test('a path that looks like UNC is not followed', async () => {
  const { root, find, open } = await start({ 'data.json': DATA });
  // With a second slash in front, it names this very file on all systems but Windows.
  const file = `/${root}/data.json`;
  writeFileSync(join(root, 'a.jsx'), page(file));
  expect(await find('Tea')).toEqual(NOWHERE);
  expect((await open(`${file}:1:30`)).status).toBe(403);
});

test('of a catalogue, a page gets only the message that a tag asks for', async () => {
  const { find } = await start({
    'a.jsx': `import { t } from 'i18next';\n<p>{t('title')}</p>`,
    'locales/en.json': DATA,
  });
  const places = await find('Tea');
  expect(places.written).toMatchObject({ kind: 'message', loc: at('locales/en.json', 1, 30) });
  expect(JSON.stringify(places)).not.toMatch(/hush|token|Cake/);
  expect(await find('hush')).toEqual(NOWHERE);
});
