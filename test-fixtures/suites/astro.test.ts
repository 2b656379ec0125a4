// `locstamp/astro` on a site with a layout, view transitions, Markdown pages and a collection.

import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import type { Page } from 'playwright-core';
import { installFolders } from '../support/app.ts';
import { closePage } from '../support/close-page.ts';
import { commandIn } from '../support/command.ts';
import { listFiles, replaceIn } from '../support/files.ts';
import { INSTALL_TIMEOUT } from '../support/install.ts';
import { connectAgent } from '../support/mcp.ts';
import { pin } from '../support/overlay-page.ts';
import { run } from '../support/run.ts';
import { startServer, type Server } from '../support/server.ts';
import { stubEditor } from '../support/stub-editor.ts';
import { useBrowser } from '../support/use-browser.ts';
import { eventually, letWatchersSettle } from '../support/wait.ts';
import { inspectorOf } from './conformance/inspector.ts';

const [TEA, COFFEE] = ['src/pages/tea.astro', 'src/pages/coffee.astro'];
const [OFFER, PLAIN, RICH] = [
  'src/components/Offer.astro',
  'src/posts/plain.md',
  'src/posts/rich.mdx',
];

const browser = useBrowser();
const editor = stubEditor();
let dir: string;
let server: Server;
let page: Page;

async function serve(cwd = '.'): Promise<void> {
  await server?.stop();
  // Without the last flag, Astro may detach its server.
  const dev = `astro dev --root ${cwd === '.' ? '.' : '..'} --host {host} --port {port} --ignore-lock`;
  server = await startServer(dev.split(' '), join(dir, cwd), { LAUNCH_EDITOR: editor.command });
}

beforeAll(async () => {
  dir = await installFolders('astro-site', ['astro', 'astro-site']);
  for (const each of ['islands', 'pages/index.astro'])
    rmSync(join(dir, 'src', each), { recursive: true });
  await serve();
  page = await browser().newPage();
}, INSTALL_TIMEOUT);
afterAll(() => Promise.all([page && closePage(page), server?.stop()]));

/** Astro reloads a page several times for one edit, and a late reload can win over a navigation. */
function open(path: string): Promise<void> {
  const url = `${server.origin}/shop/${path}`;
  return eventually(async () => {
    await page.goto(url, { waitUntil: 'networkidle' });
    expect(page.url()).toBe(url);
  });
}

/** Found by text search, in the file as it is saved now. */
function placeOf(file: string, text: string): string {
  const [before, ...rest] = readFileSync(join(dir, file), 'utf8').split(text);
  if (rest.length !== 1) throw new Error(`${file} must hold ${text} once.`);
  const lines = before!.split('\n');
  return `${file}:${lines.length}:${lines.at(-1)!.length + 1}`;
}

function expectStamps(file: string, written: Record<string, string>): Promise<void> {
  return eventually(async () => {
    for (const [selector, text] of Object.entries(written))
      expect(await page.getAttribute(selector, 'data-loc')).toBe(placeOf(file, text));
  });
}

async function locate(selector: string): Promise<string | undefined> {
  await page.evaluate(inspectorOf({ cwd: dir }));
  const { loc } = await page.evaluate<any>(
    `locstamp.locateText(document.querySelector('${selector}'))`,
  );
  return loc && `${loc.file}:${loc.line}:${loc.column}`;
}

async function edit(file: string, from: string | RegExp, to: string): Promise<void> {
  await letWatchersSettle();
  replaceIn(join(dir, file), from, to);
}

const markDocument = () => page.evaluate('window.sameDocument = true');
const isSameDocument = () => page.evaluate('window.sameDocument === true');

test("finds a prop's and a slot's words in the page that is shown", async () => {
  await open('tea');
  await expectStamps(OFFER, { section: '<section', h2: '<h2' });
  expect(await locate('h2')).toBe(placeOf(TEA, 'On sale'));
  expect(await locate('section p')).toBe(placeOf(TEA, 'While it lasts'));
});

test('keeps stamps and the overlay through a view transition', async () => {
  await open('tea');
  await pin(page, 'h1');
  await page.keyboard.press('Escape');
  await markDocument();
  await page.click('nav a');
  await expectStamps(COFFEE, { h1: '<h1' });
  expect(await isSameDocument()).toBe(true);
  expect(await locate('h2')).toBe(placeOf(COFFEE, 'On sale'));
  // While a transition plays, the browser takes every click for the root's.
  await page.waitForSelector('html:not([data-astro-transition])');
  const opened = await editor.openedBy(() =>
    page.click('h2', { modifiers: ['Alt'], position: { x: 5, y: 10 }, force: true }),
  );
  expect(opened.join(':')).toBe(join(dir, placeOf(COFFEE, 'On sale')));
});

test('swaps a style without a reload, unless that moves tags', async () => {
  await open('tea');
  await markDocument();
  const color = () => page.$eval('h2', (element) => getComputedStyle(element).color);
  for (const next of ['rgb(0, 255, 0)', 'rgb(0, 0, 255)']) {
    await edit(OFFER, /rgb\(.*\)/, next);
    await eventually(async () => expect(await color()).toBe(next));
    expect(await isSameDocument()).toBe(true);
  }
  await edit(OFFER, '</style>', '  p { margin: 0; }\n</style>');
  await expectStamps(OFFER, { section: '<section', h2: '<h2' });
});

test.each([
  ['a text', 'h1'],
  ['a prop', 'h2'],
])('shows %s as it was typed', async (_, selector) => {
  const typed = `{a} <b> &amp; "x" 'y' \\n \${z} \``;
  await open('tea');
  await letWatchersSettle();
  await (await pin(page, selector)).getByRole('button', { name: 'Edit text' }).click();
  await markDocument();
  await page.keyboard.type(`${typed}\n`);
  await eventually(async () => expect(await isSameDocument()).toBe(false));
  await eventually(async () => expect(await page.textContent(selector)).toBe(typed));
});

test('stamps a Markdown page past its front matter', async () => {
  await open('about');
  await expectStamps('src/pages/about.md', { h1: '# About', 'main p': 'We', em: '*slowly' });
});

const IN_PLAIN = {
  h1: '# Plain',
  blockquote: '> Press',
  kbd: '<kbd>Enter',
  li: '- One',
  em: '*item',
};

test("stamps a collection's Markdown, also after its front matter grows", async () => {
  await open('posts/plain');
  await expectStamps(PLAIN, IN_PLAIN);
  await edit(PLAIN, 'title:', 'draft: false\ntitle:');
  await expectStamps(PLAIN, IN_PLAIN);
});

test("stamps a collection's MDX, with the tags in its expressions", async () => {
  const written = { h1: '# Rich', em: '*post', 'main div': '<div', b: '<b>' };
  await open('posts/rich');
  await expectStamps(RICH, written);
  await edit(RICH, '# Rich', '\n# Rich');
  await expectStamps(RICH, written);
});

test('scan, doctor and an agent know the files', async () => {
  const locstamp = (...words: string[]) => run([...commandIn(dir), ...words], dir);
  await eventually(async () => {
    await open('coffee');
    expect(await locstamp('doctor')).toMatch(/coffee has loaded the overlay, and shows \d+ stamps/);
  });
  await locstamp('scan', '--out', 'manifest.json');
  expect(readFileSync(join(dir, 'manifest.json'), 'utf8')).toContain(OFFER);
  const agent = await connectAgent(dir);
  try {
    const line = Number(placeOf(OFFER, '<h2').split(':')[1]);
    const { pageData } = await agent.use('inspect', { file: OFFER, line });
    expect(pageData.elements).toMatchObject([{ tag: 'h2', text: 'On sale' }]);
    expect(JSON.stringify(await agent.use('search', { text: 'All our coffee' }))).toContain(COFFEE);
  } finally {
    await agent.client.close();
  }
  expect(server.output()).not.toContain('[locstamp]');
});

test('renders cached entries anew for other options, also from another folder', async () => {
  await server.stop();
  replaceIn(join(dir, 'astro.config.js'), 'edit: true', "attribute: 'data-at'");
  await serve('src');
  const html = await (await fetch(`${server.origin}/shop/posts/plain`)).text();
  expect(html).toContain(`data-at="${placeOf(PLAIN, '# Plain')}"`);
  expect(html).not.toContain('data-loc');
});

test('builds with no trace of locstamp, with those caches in place', async () => {
  await server.stop();
  await run(['astro', 'build'], dir);
  const files = listFiles(join(dir, 'dist'));
  const holding = (text: RegExp) =>
    files.filter((file) => text.test(readFileSync(join(dir, 'dist', file), 'utf8')));
  expect(holding(/Plain post|Rich 😀|About us/)).toHaveLength(3);
  expect(holding(/data-(?:loc|at)=|__locstamp/)).toEqual([]);
});
