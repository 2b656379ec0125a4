import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { transformSync } from 'esbuild';
import { commandIn, runToEnd } from '../support/command.ts';
import { writeFiles } from '../support/files.ts';
import { emptyProject, INSTALL_TIMEOUT } from '../support/install.ts';
import { altClick } from '../support/overlay-page.ts';
import { call, useServers } from '../support/routes.ts';
import { startServer, type Server } from '../support/server.ts';
import { stubEditor } from '../support/stub-editor.ts';
import { addLocstamp } from '../support/tarball.ts';
import { useBrowser } from '../support/use-browser.ts';

const [browser, serve, editor] = [useBrowser(), useServers(), stubEditor()];
const project = emptyProject('serve');
let server: Server;
let listed: string;
let unlisted: string;

beforeAll(async () => {
  writeFiles(project, { 'src/A.svelte': '\n<p>Hello</p>' });
  await addLocstamp(project);
  const page = (_: unknown, response: any) =>
    response
      .setHeader('content-type', 'text/html')
      .end(`<p data-loc="src/A.svelte:2:1">Hello</p>${/<script.*/.exec(server.output())}`);
  [listed, unlisted] = [await serve(page), await serve(page)];
  const command = [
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
  expect(await editor.openedBy(() => altClick(page, 'p'))).toEqual([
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

test('a port that is taken gets a remedy', async () => {
  const ended = await runToEnd(
    [...commandIn(project), 'serve', '--port', new URL(server.origin).port],
    project,
  );
  expect(ended).toMatchObject({ code: 1, all: expect.stringContaining('another --port') });
});

test('the overlay is at most 25 kB gzipped, and `locstamp` under 2 kB', async () => {
  const gzipped = (file: string) => {
    const code = readFileSync(join(project, 'node_modules/locstamp/dist', file), 'utf8');
    return gzipSync(transformSync(code, { minify: true, format: 'esm' }).code).length;
  };
  expect(
    gzipSync((await call(`${server.origin}/__locstamp/client.js`)).body).length,
  ).toBeLessThanOrEqual(25_000);
  expect(gzipped('index.js')).toBeLessThan(2000);
});
