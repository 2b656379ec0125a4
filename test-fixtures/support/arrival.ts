import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect } from '@jest/globals';
import type { Browser, Page, Request } from 'playwright-core';
import { cached } from './cache.ts';
import { closePage } from './close-page.ts';
import { recordConsole } from './console.ts';
import { run } from './run.ts';
import { eventually } from './wait.ts';

/** The first line of an app's entry. */
export const FIRST_LINE =
  "globalThis.gateWasFirst ??= Symbol.for('locstamp.gate') in globalThis;\n";

export const TRUSTED_TYPES = "require-trusted-types-for 'script'";
export const NONCE = "script-src 'nonce-abc'";
export const STRICT_DYNAMIC = `${NONCE} 'strict-dynamic'`;

export interface Tab {
  page: Page;
  /** Errors and warnings in its console. */
  problems(): string[];
  inFlight(): string[];
}

/** Gives a function that opens a page until the test ends. It takes any certificate. */
export function useTabs(browser: () => Browser) {
  afterEach(async () => {
    for (const context of browser().contexts()) {
      await Promise.all(context.pages().map(closePage));
      await context.close();
    }
  });
  return async (url: string, prepare?: (page: Page) => unknown): Promise<Tab> => {
    const page = await (await browser().newContext({ ignoreHTTPSErrors: true })).newPage();
    const messages = recordConsole(page);
    const requests = new Set<Request>();
    page.on('request', (request) => {
      if (request.isNavigationRequest()) requests.clear();
      // Nuxt holds a stream of its own.
      if (!request.url().includes('/__nuxt_dev__/')) requests.add(request);
    });
    page.on('requestfinished', (request) => requests.delete(request));
    page.on('requestfailed', (request) => requests.delete(request));
    await prepare?.(page);
    await page.goto(url, { timeout: 120_000 });
    return {
      page,
      problems: () => messages().filter((text) => /^(?:error|warning|uncaught)/.test(text)),
      inFlight: () => [...requests].map((request) => request.url()),
    };
  };
}

/** Waits until the server whose routes are under `base` has this many pages on its link. */
export function expectLinked({ page }: Pick<Tab, 'page'>, base: string, pages = 1): Promise<void> {
  return eventually(async () => {
    const status = await page.request.get(`${base}/__locstamp/status`);
    expect(await status.json()).toMatchObject({ pages });
  });
}

export function expectOverlay({ page }: Tab): Promise<void> {
  return eventually(async () => {
    await page.keyboard.press('Alt+Shift+KeyC');
    await page.locator('locstamp-inspector').waitFor({ state: 'attached', timeout: 1000 });
  });
}

/** The app ran after the gate, the overlay works and is linked, and network and console are quiet. */
export async function expectArrival(tab: Tab, base?: string): Promise<void> {
  await eventually(async () =>
    expect(await tab.page.evaluate('globalThis.gateWasFirst')).toBe(true),
  );
  if (base) await expectLinked(tab, base);
  await eventually(async () => expect(tab.inFlight()).toEqual([]));
  await expectOverlay(tab);
  expect(tab.problems()).toEqual([]);
}

/** A self-signed certificate, as Node's servers take it. */
export async function certificate(): Promise<{ key: string; cert: string }> {
  const command =
    'openssl req -x509 -newkey rsa:2048 -nodes -days 3650 -subj /CN=localhost -keyout key -out cert';
  const dir = await cached('certificate', (dir) => run(command.split(' '), dir));
  const read = (name: string) => readFileSync(join(dir, name), 'utf8');
  return { key: read('key'), cert: read('cert') };
}
