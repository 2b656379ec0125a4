import { afterAll, beforeAll } from '@jest/globals';
import type { Browser } from 'playwright-core';
import { launchBrowser } from './browser.ts';
import { INSTALL_TIMEOUT } from './install.ts';

/** One browser for all tests of the calling file. */
export function useBrowser(): () => Browser {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  }, INSTALL_TIMEOUT);
  afterAll(() => browser?.close());
  return () => browser;
}
