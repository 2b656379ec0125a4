import type { Page } from 'playwright-core';

/**
 * Closes a page, and asks again until it is gone. Chromium drops a request that arrives while a
 * reload commits (crbug.com/536385539), and dev servers reload a page at any moment.
 */
export async function closePage(page: Page): Promise<void> {
  if (page.isClosed()) return;
  const session = await page.context().newCDPSession(page);
  // The session ends with the page, and so fails the request that succeeds.
  const asking = setInterval(() => session.send('Page.close').catch(() => {}), 500);
  // eslint-disable-next-line no-restricted-properties
  await page.close().finally(() => clearInterval(asking));
}
