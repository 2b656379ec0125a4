// Stories made in a running app, and then rendered by Storybook. CI renders them as portable
// stories. The matrix row `storybook` uses `storybook dev`, checks their types, and adds Angular.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import type { Page } from 'playwright-core';
import { applyChange, installFolders } from '../support/app.ts';
import { closePage } from '../support/close-page.ts';
import { recordConsole } from '../support/console.ts';
import { INSTALL_TIMEOUT } from '../support/install.ts';
import { currentMatrixRow } from '../support/matrix.ts';
import { pin, withDetails } from '../support/overlay-page.ts';
import { run } from '../support/run.ts';
import { startServer, type Server } from '../support/server.ts';
import { useBrowser } from '../support/use-browser.ts';

interface Case {
  framework: string;
  file: string;
  config: string;
  typeCheck: string;
  /** What the page says of the story, beside the `lookup` that every card is given. */
  said: RegExp;
  handler: string;
  /** What stands where the app put content of its own. */
  footer: string;
}

const isThorough = currentMatrixRow()?.name === 'storybook';
const LISTEN = '--host {host} --port {port}';
const STORYBOOK = `storybook dev ${LISTEN} --ci --disable-telemetry --no-version-updates`;

/** Both are given the same name, so the second is appended under another. */
const STORIES = [
  { story: 'Seen', id: 'seen', heading: `It's "one"` },
  { story: 'Seen2', id: 'seen-2', heading: 'Two' },
];

const VITE_CASES: Case[] = [
  {
    framework: 'react',
    file: 'src/react/Card.stories.tsx',
    config: 'src/react/.storybook',
    typeCheck: 'tsc -p src/react',
    said: /decorators for: StoreProvider/,
    handler: 'onPick',
    footer: 'A star',
  },
  {
    framework: 'vue',
    file: 'src/vue/Card.stories.ts',
    config: 'src/vue/.storybook',
    typeCheck: 'vue-tsc -p src/vue',
    said: /#default: a slot[^]*decorators for: vue-router/,
    handler: 'onPick',
    footer: '',
  },
  {
    framework: 'svelte',
    file: 'src/svelte/Card.stories.ts',
    config: 'src/svelte/.storybook',
    typeCheck: 'svelte-check --workspace src/svelte --tsconfig tsconfig.json',
    said: /children: a snippet[^]*decorators for: context store/,
    handler: 'onPick',
    footer: 'Snippet',
  },
];

const ANGULAR_CASE: Case = {
  framework: 'angular',
  file: 'src/card.stories.ts',
  config: '.storybook',
  typeCheck: 'tsc --noEmit',
  said: /decorators for: CartStore/,
  handler: 'pick',
  footer: '',
};

const browser = useBrowser();

async function createStory(page: Page, heading: string): Promise<string> {
  const panel = await withDetails(await pin(page, `h2:text-is(${JSON.stringify(heading)})`));
  await panel.getByRole('textbox', { name: 'Story name' }).fill('seen');
  await panel.getByRole('button', { name: 'Create story' }).click();
  const toast = page.locator('.toast');
  const said = await toast.innerText();
  await toast.getByRole('button', { name: 'Close' }).click();
  await page.keyboard.press('Escape');
  return said;
}

async function expectCard(url: string, server: Server, heading: string, footer: string) {
  const page = await browser().newPage();
  const messages = recordConsole(page);
  const card = page.locator('#storybook-root article');
  await page.goto(url, { timeout: 90_000 });
  await card.waitFor({ timeout: 90_000 }).catch((cause) => {
    throw new Error(`No card.\n${messages().join('\n')}\n${server.output()}`, { cause });
  });
  const texts = await card.locator('> *').allInnerTexts();
  expect(texts).toEqual([heading, '3 a+b 1970-01-01T00:00:00.000Z', 'Pick', footer]);
  expect(await card.getAttribute('data-tone')).toBe('calm');
  await card.getByRole('button').click();
  expect(messages().filter((message) => message.startsWith('uncaught'))).toEqual([]);
  await closePage(page);
}

function testApp(app: string, dev: string, cases: Case[]): void {
  let dir: string;
  let server: Server;
  beforeAll(async () => {
    dir = await installFolders(app, [app]);
    server = await startServer(`${dev} ${LISTEN}`.split(' '), dir);
  }, INSTALL_TIMEOUT);
  afterAll(() => server?.stop());

  describe.each(cases)('$framework', ({ framework, file, config, footer, ...expected }) => {
    test('a story is written, and another appended', async () => {
      const page = await browser().newPage();
      for (const { story, heading } of STORIES) {
        await page.goto(`${server.origin}/?framework=${framework}`, { waitUntil: 'networkidle' });
        const said = await createStory(page, heading);
        expect(said).toContain(`Wrote the story ${story} to`);
        expect(said).toContain('lookup: an instance of Map');
        expect(said).toMatch(expected.said);
      }
      await closePage(page);
      expect(readFileSync(join(dir, file), 'utf8')).toContain(`${expected.handler}: fn()`);
    });

    if (!isThorough) {
      test.each(STORIES)('$story renders as a portable story', ({ story, heading }) => {
        const query = new URLSearchParams({ framework, file, story });
        return expectCard(`${server.origin}/portable.html?${query}`, server, heading, footer);
      });
      return;
    }

    test('Storybook renders both', async () => {
      const storybook = await startServer(`${STORYBOOK} -c ${config}`.split(' '), dir);
      try {
        for (const { id, heading } of STORIES)
          await expectCard(
            `${storybook.origin}/iframe.html?id=card--${id}`,
            storybook,
            heading,
            footer,
          );
      } finally {
        await storybook.stop();
      }
    });

    test('their types check', async () => {
      const check = () => run(expected.typeCheck.split(' '), dir);
      await check();
      // A checker that never read the story, or saw `any` in it, would pass too.
      applyChange(dir, { file, from: 'count: 2', to: "count: '2'" });
      await expect(check()).rejects.toThrow(/'string' is not assignable to type 'number'/);
    });
  });
}

describe('stories on Vite', () => testApp('storybook', 'vite', VITE_CASES));
if (isThorough)
  describe('stories on the Angular CLI', () =>
    testApp('storybook-angular', 'ng serve', [ANGULAR_CASE]));
