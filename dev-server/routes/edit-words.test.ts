import { readFileSync, renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { encode } from '../../shared-loc/browser/encode.ts';
import type { WrittenText } from '../../shared-loc/browser/text.ts';
import { call, useServers } from '../../test-fixtures/support/routes.ts';
import { useScratch } from '../../test-fixtures/support/scratch.ts';
import { createMiddleware } from '../index.ts';

const [scratch, serve] = [useScratch(), useServers()];

const DATA = '{ "look": "big red", "title": "Tea" }';

/** An app whose one tag takes its classes and its words from `file`. */
async function start(file: string) {
  const root = scratch({
    'package.json': '{}',
    'a.jsx': `import data from './${file}';\n<p className={data.look}>{data.title}</p>`,
    [file]: file.endsWith('.json') ? DATA : `export default ${DATA}`,
  });
  const origin = await serve(createMiddleware({ root, edit: true }));
  const post = (route: string, body: object) => call(`${origin}/__locstamp/${route}`, body);
  const tag = { loc: { file: 'a.jsx', line: 2, column: 1 }, exact: true, isOwn: true, chain: [] };
  return {
    root,
    classes: async (text: string): Promise<WrittenText[]> =>
      (await post('classes', { query: { ...tag, text } })).body.strings,
    words: async (text: string): Promise<WrittenText> =>
      (await post('texts', { queries: [{ ...tag, text }] })).body.texts[0].written,
    edit: ({ loc, hash }: WrittenText, text: string) =>
      post('edit', { written: encode(loc), hash, change: { text } }),
  };
}

test.each(['data.json', 'data.ts'])('classes in %s are given out and changed', async (file) => {
  const { root, classes, edit } = await start(file);
  const [written] = await classes('big red');
  expect((await edit(written!, 'small')).status).toBe(200);
  expect(readFileSync(join(root, file), 'utf8')).toContain(DATA.replace('big red', 'small'));
});

test.each(['tailwind.config.ts', '.theme.js', '.nuxt/ui.ts', 'components.json', 'package.json'])(
  '%s gives no classes',
  async (file) => {
    expect(await (await start(file)).classes('big red')).toEqual([]);
  },
);

test('a data file gives no string of which the element has only a part', async () => {
  expect(await (await start('data.json')).classes('big')).toEqual([]);
});

test('a data file that has become a link to a config is not written', async () => {
  const { root, words, edit } = await start('data.json');
  const written = await words('Tea');
  renameSync(join(root, 'data.json'), join(root, 'app.config.json'));
  symlinkSync('app.config.json', join(root, 'data.json'));
  expect((await edit(written, 'Cake')).status).toBe(403);
  expect(readFileSync(join(root, 'data.json'), 'utf8')).toBe(DATA);
});
