import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import type { Browser } from 'playwright-core';
import { closePage } from './close-page.ts';
import { useServers } from './routes.ts';
import { useBrowser } from './use-browser.ts';

const [browser, serve] = [useBrowser(), useServers()];

/** The handler runs while the next document commits, and so holds that moment open. */
const SLOW_TO_LEAVE = `<script>
  onpagehide = () => { for (const end = Date.now() + 300; Date.now() < end; ); };
</script>`;

test.each([
  ['with a context of its own', (from: Browser) => from.newPage()],
  ['in a shared context', async (from: Browser) => (await from.newContext()).newPage()],
])('closes a page %s in the middle of a reload', async (_, open) => {
  const page = await open(browser());
  await page.goto(
    await serve((_, response) =>
      response.setHeader('content-type', 'text/html').end(SLOW_TO_LEAVE),
    ),
  );
  await Promise.all([
    page.waitForEvent('response'),
    page.evaluate('setTimeout(() => location.reload())'),
  ]);
  await sleep(50);
  await closePage(page);
  expect(page.isClosed()).toBe(true);
});
