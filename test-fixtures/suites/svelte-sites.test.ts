// What `inspect` gives for the elements that Svelte libraries draw. Each has the id of its call.

import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import type { Page } from 'playwright-core';
import { applyChange, installFolders } from '../support/app.ts';
import { closePage } from '../support/close-page.ts';
import { INSTALL_TIMEOUT } from '../support/install.ts';
import { startServer, type Server } from '../support/server.ts';
import { useBrowser } from '../support/use-browser.ts';
import { eventually, letWatchersSettle } from '../support/wait.ts';

const browser = useBrowser();
const SITES = 'src/Sites.svelte';
const BARE = 'src/Bare.svelte';
const ON_EVERY_HOST = {
  [SITES]: 'left right tall in-snippet dynamic by-this as-child in-portal title outer inner',
  [BARE]: 'first second third',
};

describe.each([
  ['the Vite plugin', true],
  ['stamps alone', false],
])("Svelte's call sites with %s", (_, isRecorded) => {
  let dir: string;
  let server: Server;
  let page: Page;
  beforeAll(async () => {
    dir = await installFolders('svelte-sites', ['dialogs', 'svelte-sites']);
    cpSync(join(dir, 'library'), join(dir, 'node_modules/library'), { recursive: true });
    const command = ['vite', '--host', '{host}', '--port', '{port}'];
    server = await startServer(command, dir, isRecorded ? {} : { STAMPS_ONLY: '1' });
    page = await browser().newPage();
    await page.goto(server.origin, { waitUntil: 'networkidle', timeout: 120_000 });
    await page.waitForSelector('#title', { state: 'attached' });
  }, INSTALL_TIMEOUT);
  afterAll(async () => {
    if (page) await closePage(page);
    await server?.stop();
  });

  const inspect = (id: string) =>
    page.evaluate<any>(`inspect(document.getElementById('${id}')).then(({ loc, exact, chain }) =>
      ({ loc, exact, name: chain[0]?.name }))`);

  /** The tag with this id, by a search of the file as it is saved now. */
  function tagWith(id: string, file: string) {
    const text = readFileSync(join(dir, file), 'utf8');
    const start = text.lastIndexOf('<', text.indexOf(`id="${id}"`));
    const lines = text.slice(0, start).split('\n');
    const loc = { file, line: lines.length, column: lines.at(-1)!.length + 1 };
    return { loc, exact: true, name: /[\w.:]+/.exec(text.slice(start))![0] };
  }

  async function expectEveryCall(): Promise<void> {
    for (const [file, ids] of Object.entries(ON_EVERY_HOST))
      for (const id of ids.split(' '))
        expect({ id, ...(await inspect(id)) }).toEqual({ id, ...tagWith(id, file) });
  }

  test('each element leads to the call that made it', expectEveryCall);

  test(`inspect makes ${isRecorded ? 'no' : 'one'} request`, async () => {
    const urls: string[] = [];
    page.on('request', (request) => urls.push(request.url()));
    await inspect('title');
    expect(urls).toHaveLength(isRecorded ? 0 : 1);
  });

  test.each(['html', 'deep-html', 'raw', 'lent', 'heading', 'beside-heading'])(
    'the place of #%s is not called exact',
    async (id) => expect((await inspect(id)).exact).toBe(false),
  );

  test.each([
    ['styled', BARE],
    ['in-markdown', 'src/Notes.md'],
  ])(`#%s in %s ${isRecorded ? 'has its call' : 'is not called exact'}`, async (id, file) => {
    expect(await inspect(id)).toMatchObject(isRecorded ? tagWith(id, file) : { exact: false });
  });

  test('the sites follow hot updates, also one that changes nothing but types', async () => {
    await page.evaluate('window.stayed = true');
    await letWatchersSettle();
    applyChange(dir, { file: BARE, from: 'type Unused', to: 'type More = 1;\n\ntype Unused' });
    await eventually(expectEveryCall);
    await letWatchersSettle();
    applyChange(dir, { file: SITES, from: '<p>', to: '<Button.Root id="new" />\n<p>' });
    await page.waitForSelector('#new', { state: 'attached' });
    await eventually(expectEveryCall);
    expect(await page.evaluate('window.stayed')).toBe(true);
  });
});
