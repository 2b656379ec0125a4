// Each library under a real dev server: find a message, switch the language, edit it, and undo that.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import type { Page } from 'playwright-core';
import { installFolders } from '../support/app.ts';
import { closePage } from '../support/close-page.ts';
import { INSTALL_TIMEOUT } from '../support/install.ts';
import { pin } from '../support/overlay-page.ts';
import { startServer, type Server } from '../support/server.ts';
import { useBrowser } from '../support/use-browser.ts';
import { eventually, letWatchersSettle } from '../support/wait.ts';

const browser = useBrowser();
let dir: string;

beforeAll(async () => {
  dir = await installFolders('catalogues', ['catalogues']);
}, INSTALL_TIMEOUT);

/** What one library or another, or one kind of file, would take for its own. */
const TYPED = `It's "{a}" @:ok | <i>#1</i>: \`\${b}\` \\ 5%`;

// `*` is the language. A plural's place is the start of the string that has the form shown.
describe.each([
  { app: 'i18next', file: 'locales/*/shop.json', plural: 'All' },
  { app: 'next-intl', file: 'messages/*.json', plural: '{count' },
  { app: 'vue-i18n', file: 'locales/*.yaml', plural: '(Just|Nur)' },
  { app: 'paraglide', file: 'messages/*.json', plural: 'All' },
  { app: 'ngx-translate', file: 'i18n/*.json', plural: 'All' },
  { app: 'transloco', file: 'i18n/*.ts', plural: 'All' },
])('$app', ({ app, file, plural }) => {
  let server: Server;
  let page: Page;
  beforeAll(async () => {
    server = await startServer(['vite', '--host', '{host}', '--port', '{port}'], dir, { APP: app });
    page = await browser().newPage();
    await page.goto(server.origin, { waitUntil: 'networkidle', timeout: 120_000 });
  }, INSTALL_TIMEOUT);
  afterAll(async () => {
    if (page) await closePage(page);
    await server?.stop();
  });

  const read = (language: string) =>
    readFileSync(join(dir, app, file.replace('*', language)), 'utf8');
  const greeting = () => page.textContent('#hi');

  async function expectPlaces(language: string): Promise<void> {
    for (const [id, start] of Object.entries({ ok: 'OK', hi: 'H[ae]llo', cups: plural })) {
      const lines = read(language).split(new RegExp(start))[0]!.split('\n');
      const loc = {
        file: file.replace('*', language),
        line: lines.length,
        column: lines.at(-1)!.length + 1,
      };
      const found = await page.evaluate(`locateText(document.getElementById('${id}'))`);
      expect([id, found]).toEqual([id, { loc, candidates: [loc] }]);
    }
  }

  /** A catalogue's change reloads the page, and most of these apps then start in English. */
  const expectGerman = (shown: string) =>
    eventually(async () => {
      if ((await greeting()) === 'Hello Ann') await page.click('#ok');
      expect(await greeting()).toBe(shown);
    }, 20_000);

  test('words lead to the language shown, and an edit of them reaches the page', async () => {
    const [english, german] = [read('en'), read('de')];
    // Some of these libraries show nothing until they have loaded a catalogue.
    await eventually(async () => expect(await greeting()).toBe('Hello Ann'));
    await expectPlaces('en');
    await expectGerman('Hallo Ann');
    await expectPlaces('de');

    const panel = await pin(page, '#hi');
    await panel.getByRole('button', { name: 'Edit text' }).click();
    await panel.locator('[aria-busy]').waitFor({ state: 'detached' });
    const field = page.getByLabel('Text. Enter saves');
    await field.fill((await field.inputValue()).replace('Hallo', TYPED));
    await field.press('Enter');
    await expectGerman(`${TYPED} Ann`);
    expect(read('en')).toBe(english);

    await letWatchersSettle();
    await (await pin(page, '#hi')).getByRole('button', { name: 'Undo' }).click();
    await expectGerman('Hallo Ann');
    expect(read('de')).toBe(german);
  }, 120_000);
});
