import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { recordConsole } from '../support/console.ts';
import { linkTree } from '../support/files.ts';
import { INSTALL_TIMEOUT, installPackages, readPackageJson } from '../support/install.ts';
import { checkout } from '../support/paths.ts';
import { run } from '../support/run.ts';
import { startServer, type Server } from '../support/server.ts';
import { packTarball } from '../support/tarball.ts';
import { useBrowser } from '../support/use-browser.ts';
import { eventually } from '../support/wait.ts';
import { copyCheckout, expectShown, findIn, SERVE } from './demo-support.ts';

const browser = useBrowser();
let project: string;
let server: Server;
let page: Page;
let messages: () => string[];

beforeAll(async () => {
  project = copyCheckout();
  // The shared install and build spare the command its own, which the other demo tests cover.
  const shared = await installPackages(
    readPackageJson(join(checkout, 'test-fixtures/apps/angular')),
  );
  linkTree(join(shared, 'node_modules'), join(project, 'demo/angular/node_modules'));
  cpSync(join((await packTarball()).unpacked, 'dist'), join(project, 'dist'), { recursive: true });

  server = await startServer([...SERVE, 'angular', '--port', '{port}'], project);
  page = await browser().newPage();
  messages = recordConsole(page);
  await page.goto(server.origin, { waitUntil: 'networkidle', timeout: 90_000 });
}, INSTALL_TIMEOUT);

afterAll(() => server?.stop());

test.each([
  ['demo-seats button', 'src/seats.component.html', '<button'],
  ['h1 em', 'src/index.html', '<em'],
  ['demo-ticket li b', 'src/ticket.ts', '<b>'],
])('pointing at %s shows its tag in %s', async (selector, file, tag) => {
  await page.hover(selector);
  await expectShown(page, selector, findIn(join(project, 'demo/angular'), file, tag));
});

test('a click on a seat adds a ticket', async () => {
  await page.click('demo-seats :text("A1")');
  await eventually(async () => expect(await page.textContent('demo-ticket output')).toBe('€36'));
});

test('leaves the console and the terminal clean', () => {
  expect(messages()).toEqual(['log: Angular is running in development mode.']);
  expect(server.output()).toContain(server.origin);
  expect(server.output()).not.toMatch(/\[locstamp\]|warn|error|Installing/i);
});

test('refuses a port that is taken', async () => {
  const command = [...SERVE, 'angular', '--port', new URL(server.origin).port];
  await expect(run(command, project)).rejects.toThrow('already in use');
});
