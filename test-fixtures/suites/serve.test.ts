import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { transformSync } from 'esbuild';
import { expectLinked, expectOverlay, useTabs } from '../support/arrival.ts';
import { commandIn, runToEnd } from '../support/command.ts';
import { writeFiles } from '../support/files.ts';
import { emptyProject, INSTALL_TIMEOUT } from '../support/install.ts';
import { altClick, pin, altClickTag } from '../support/overlay-page.ts';
import { call, useServers } from '../support/routes.ts';
import { onPortOf, startServer, type Server } from '../support/server.ts';
import { stubEditor } from '../support/stub-editor.ts';
import { addLocstamp } from '../support/tarball.ts';
import { useBrowser } from '../support/use-browser.ts';
import { eventually } from '../support/wait.ts';

const [browser, serve, editor] = [useBrowser(), useServers(), stubEditor()];
const open = useTabs(browser);
const project = emptyProject('serve');
let server: Server;
let command: string[];
let listed: string;
let unlisted: string;

beforeAll(async () => {
  writeFiles(project, { 'src/A.svelte': '\n<p>Hello</p>' });
  await addLocstamp(project);
  const page = ({ url }: any, response: any) =>
    response
      .setHeader('content-security-policy', url === '/no-sockets' ? 'connect-src http:' : '')
      .setHeader('content-type', 'text/html')
      .end(`<p data-loc="src/A.svelte:2:1">Hello</p>${/<script.*/.exec(server.output())}`);
  [listed, unlisted] = [await serve(page), await serve(page)];
  command = [
    'env',
    `LAUNCH_EDITOR=${editor.command}`,
    ...commandIn(project),
    'serve',
    '--port',
    '{port}',
    '--origin',
    listed,
  ];
  server = await startServer(command, project);
}, INSTALL_TIMEOUT);
afterAll(() => server?.stop());

test('the script tag that it prints gives a listed page the overlay, and another page none', async () => {
  const page = await browser().newPage();
  await page.goto(listed);
  expect(await editor.openedBy(() => altClickTag(page, 'p'))).toEqual([
    join(project, 'src/A.svelte'),
    '2',
    '1',
  ]);
  await page.goto(unlisted);
  await page.keyboard.press('Alt+Shift+KeyC');
  expect(await page.locator('locstamp-inspector').count()).toBe(0);
});

test.each([
  ['src/A.svelte:2:3', ['2', '3']],
  ['src/A.svelte', ['1', '1']],
])("answers launch-editor-middleware's route for %s", async (file, position) => {
  const opening = () => call(`${server.origin}/__open-in-editor?file=${file}`);
  expect(await editor.openedBy(opening)).toEqual([join(project, 'src/A.svelte'), ...position]);
});

test('that route keeps the access rules', async () => {
  const answers = [
    await call(`${server.origin}/__open-in-editor?file=../a.js`),
    await call(`${server.origin}/__open-in-editor?file=src/A.svelte`, undefined, {
      'sec-fetch-site': 'cross-site',
    }),
  ];
  expect(answers.map(({ status }) => status)).toEqual([403, 403]);
});

test('a page comes back after a restart', async () => {
  const tab = await open(listed);
  await expectLinked(tab, server.origin);
  await server.stop();
  server = await startServer(onPortOf(server.origin, command), project);
  await expectLinked(tab, server.origin);
});

test('a policy that forbids the socket costs one try, and the terminal says so', async () => {
  let tries = 0;
  const tab = await open(`${listed}/no-sockets`, (page) =>
    page.on('request', (request) => request.url().endsWith('/link') && tries++),
  );
  await eventually(async () => expect(server.output()).toMatch(/WebSocket did not open/));
  await expectOverlay(tab);
  await tab.page.waitForLoadState('networkidle');
  expect(tries).toBe(1);
});

test('a port that is taken gets a remedy', async () => {
  const ended = await runToEnd(
    [...commandIn(project), 'serve', '--port', new URL(server.origin).port],
    project,
  );
  expect(ended).toMatchObject({ code: 1, all: expect.stringContaining('another --port') });
});

test('a page loads at most 25 kB of overlay, gzipped, and the panel when it is pinned', async () => {
  const page = await browser().newPage();
  const sizes: Promise<number>[] = [];
  page.on('response', (response) => {
    if (response.url().endsWith('.js'))
      sizes.push(response.body().then((body) => gzipSync(body).length));
  });
  await page.goto(listed, { waitUntil: 'networkidle' });
  const atFirst = await Promise.all(sizes);
  expect(atFirst.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(25_000);
  await pin(page, 'p');
  expect(sizes.length).toBeGreaterThan(atFirst.length);
});

test('a panel that cannot be loaded says so', async () => {
  const page = await browser().newPage();
  await page.goto(listed, { waitUntil: 'networkidle' });
  await page.route('**/__locstamp/*.js', (route) => route.abort());
  await altClick(page, 'p', 'right');
  expect(await page.getByRole('alert').innerText()).toContain('Check that the dev server runs');
});

test('`locstamp` is under 2 kB gzipped', () => {
  const gzipped = (file: string) => {
    const code = readFileSync(join(project, 'node_modules/locstamp/dist', file), 'utf8');
    return gzipSync(transformSync(code, { minify: true, format: 'esm' }).code).length;
  };
  expect(gzipped('index.js')).toBeLessThan(2000);
});
