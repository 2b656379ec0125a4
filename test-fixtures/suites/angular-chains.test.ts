// What `inspect` gives where Angular shows an element elsewhere than it is written.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import type { Page } from 'playwright-core';
import type { Inspection } from '../../inspector/index.ts';
import { installFolders } from '../support/app.ts';
import { closePage } from '../support/close-page.ts';
import { replaceIn } from '../support/files.ts';
import { INSTALL_TIMEOUT } from '../support/install.ts';
import { startServer, type Server } from '../support/server.ts';
import { useBrowser } from '../support/use-browser.ts';
import { letWatchersSettle } from '../support/wait.ts';
import { inspectorOf } from './conformance/inspector.ts';

const browser = useBrowser();
let dir: string;
let server: Server;
let page: Page;

beforeAll(async () => {
  dir = await installFolders('angular-chains', ['dialogs-angular', 'angular-chains']);
  server = await startServer(['ng', 'serve', '--host', '{host}', '--port', '{port}'], dir);
  page = await browser().newPage();
  await page.goto(server.origin, { waitUntil: 'networkidle' });
  await page.waitForSelector('#rich');
  await page.evaluate(inspectorOf({ cwd: dir }));
}, INSTALL_TIMEOUT);

afterAll(async () => {
  if (page) await closePage(page);
  await server?.stop();
});

interface Row {
  click?: string;
  selector: string;
  /** Each place is given by the text that starts there. */
  loc: string;
  exact: boolean;
  chain: string[];
}

const OUTER = ['Editor <app-editor', 'App @Component'];
const ITEM = '<button id="item"';
const SAVE = '<button id="save"';

const ROWS: Record<string, Row> = {
  'the content of innerHTML': {
    selector: '#rich b',
    loc: '<div id="rich"',
    exact: false,
    chain: OUTER,
  },
  'content that is projected twice': {
    selector: '#projected',
    loc: '<i id="projected"',
    exact: true,
    chain: ['Box2 <app-box', 'Frame <app-frame', ...OUTER],
  },
  "an element of the user's without a stamp": {
    selector: '#unstamped',
    loc: '<app-constant',
    exact: false,
    chain: ['Constant <app-constant', ...OUTER],
  },
  'a template that a sibling shows': {
    selector: '#tool',
    loc: '<u id="tool"',
    exact: true,
    chain: ['Editor <app-editor', 'Shelf <app-shelf', 'App @Component'],
  },
  "a menu's item": {
    click: '#open-menu',
    selector: '#item > span',
    loc: ITEM,
    exact: true,
    chain: [`MatMenuItem ${ITEM}`, 'MatMenu <mat-menu', ...OUTER],
  },
  "a menu's panel": {
    click: '#open-menu',
    selector: '[role=menu]',
    loc: '<mat-menu',
    exact: true,
    chain: ['MatMenu <mat-menu', ...OUTER],
  },
  'a template in a dialog': {
    click: '#open-template',
    selector: '#save .mdc-button__label',
    loc: SAVE,
    exact: true,
    chain: [`MatButton ${SAVE}`, ...OUTER],
  },
  'a component in a dialog': {
    click: '#open-component',
    selector: '#confirm',
    loc: '<p id="confirm"',
    exact: true,
    chain: ["Confirm @Component({ selector: 'app-confirm'"],
  },
  'an element that code moved': {
    click: '#move',
    selector: 'body > aside #moved',
    loc: '<em id="moved"',
    exact: true,
    chain: OUTER,
  },
};

describe('at first', testRows);

describe('after hot updates', () => {
  beforeAll(async () => {
    await page.evaluate("document.querySelector('body > aside')?.remove()");
    for (const [file, from, id] of [
      ['parts.ts', '<nav>', 'inline'],
      ['editor.html', '<main>', 'external'],
    ] as const) {
      await letWatchersSettle();
      replaceIn(join(dir, 'src', file), from, `<hr id="${id}" />\n\n${from}`);
      await page.waitForSelector(`#${id}`, { state: 'attached' });
    }
  }, INSTALL_TIMEOUT);
  testRows();
});

test('a second look at an element asks the server nothing', async () => {
  await inspect('#rich');
  const asked: string[] = [];
  page.on('request', (request) => asked.push(request.url()));
  expect((await inspect('#projected')).chain.at(-1)?.definition).toMatchObject({
    file: 'src/app.ts',
  });
  expect(asked).toEqual([]);
});

test("words lead to where they are written, from a host and from a library's element", async () => {
  const written = async (selector: string) => {
    const found = page
      .locator(selector)
      .evaluate((node) => (window as any).locstamp.locateText(node));
    const { loc } = await found;
    return `${loc?.file}: ${textAt(loc)}`;
  };
  expect(await written('app-badge[title]')).toBe("src/editor.ts: Draft';");
  expect(await written('.post >> nth=0')).toMatch(/^src\/editor.html: Sent' }, /);
  expect(await written('.post >> nth=1')).toMatch(/^src\/editor.html: Sent', last/);
  await page.click('#open-menu');
  expect(await written('#item > span')).toBe("src/editor.html: Copy']; track name) {");
  await page.keyboard.press('Escape');
});

function testRows(): void {
  test.each(Object.entries(ROWS))('%s', async (_, { click, selector, ...wanted }) => {
    if (click) await page.click(click);
    const { loc, exact, chain } = await inspect(selector);
    await page.keyboard.press('Escape');
    await page.waitForSelector('.cdk-overlay-backdrop', { state: 'detached' });
    const starting = (text: string) => expect.stringMatching(`^${text.replace(/[({]/g, '\\$&')}`);
    expect({
      loc: textAt(loc),
      exact,
      chain: chain.map(({ name, site, definition }) => `${name} ${textAt(site ?? definition)}`),
    }).toEqual({ ...wanted, loc: starting(wanted.loc), chain: wanted.chain.map(starting) });
  });
}

function inspect(selector: string): Promise<Inspection> {
  return page.locator(selector).evaluate(async (element) => {
    const { loc, exact, chain } = await (window as any).locstamp.inspect(element);
    const plain = ({ name, site, definition }: any) => ({ name, site, definition });
    return { loc, exact, chain: chain.map(plain) };
  });
}

function textAt(loc: Inspection['loc']): string | null {
  const lines = loc && readFileSync(join(dir, loc.file), 'utf8').split('\n');
  return loc && lines![loc.line - 1]!.slice(loc.column - 1);
}
