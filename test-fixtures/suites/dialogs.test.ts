// The overlay inside the dialogs and menus of real libraries, which trap the focus, lock scrolling,
// close on a press outside and act on typed letters.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import type { Page } from 'playwright-core';
import { installFolders } from '../support/app.ts';
import { closePage } from '../support/close-page.ts';
import { listenAsApp } from '../support/heard.ts';
import { INSTALL_TIMEOUT } from '../support/install.ts';
import { pin, pointAt, withDetails } from '../support/overlay-page.ts';
import { startServer, type Server } from '../support/server.ts';
import { useBrowser } from '../support/use-browser.ts';
import { eventually } from '../support/wait.ts';

const browser = useBrowser();
const LISTEN = ['--host', '{host}', '--port', '{port}'];
const ALT_ALONE = ['keydown AltLeft', 'keyup AltLeft'];

describeHost(['vite', ...LISTEN], 'dialogs', {
  radix: 'src/Radix.jsx',
  headless: 'src/Headless.jsx',
  reka: 'src/Reka.vue',
  naive: 'src/Naive.vue',
  bits: 'src/Bits.svelte',
});

describeHost(['ng', 'serve', '--no-live-reload', ...LISTEN], 'dialogs-angular', {
  material: 'src/main.ts',
});

/** @param libraries Each with the file that holds its dialog. */
function describeHost(command: string[], folder: string, libraries: Record<string, string>): void {
  describe(`on ${command[0]}`, () => {
    let dir: string;
    let server: Server;
    beforeAll(async () => {
      dir = await installFolders(folder, [folder]);
      server = await startServer(command, dir);
    }, INSTALL_TIMEOUT);
    afterAll(() => server?.stop());

    describe.each(Object.entries(libraries))('%s', (library, file) => {
      test("an edit of a dialog's title changes the source, and the app hears nothing", async () => {
        const { page, heard } = await open(`${server.origin}/?${library}`, 'dialog', '#title');
        const focused = await page.evaluateHandle('document.activeElement');
        const panel = await pin(page, '#title');

        // With its details, the panel has to scroll.
        await withDetails(panel);
        await panel.evaluate((box) => box.scrollTo(0, 0));
        await panel.locator('header').hover();
        await page.mouse.wheel(0, 2000);
        await eventually(async () => expect(await panel.evaluate((p) => p.scrollTop)).not.toBe(0));

        await panel.getByRole('button', { name: 'Edit text' }).click();
        await page.keyboard.type('Account\n');
        await page.locator('.toast', { hasText: 'Saved' }).waitFor();
        expect(readFileSync(join(dir, file), 'utf8')).toContain('<b id="title">Account</b>');
        expect(await heard()).toEqual(ALT_ALONE);
        expect(await page.inputValue('#field')).toBe('Ada');
        expect(await page.evaluate((was) => was === document.activeElement, focused)).toBe(true);

        // The app has its keys back.
        await page.keyboard.press('Escape');
        await page.locator('#title').waitFor({ state: 'hidden' });
        await closePage(page);
      });

      test('a note on a menu item runs no item, and the menu stays open', async () => {
        const { page, heard } = await open(`${server.origin}/?${library}`, 'menu', '#item');
        const panel = await pin(page, '#item');
        const box = panel.getByRole('textbox', { name: 'Note for an agent' });
        await box.click();
        await page.keyboard.type('Del\n');
        expect(await heard()).toEqual(ALT_ALONE);

        // Menus move the focus to the item under the pointer.
        await pointAt(page, 'text=/^\\s*Delete\\s*$/');
        await page.keyboard.type('Del\n');
        expect(await box.inputValue()).toBe('Del\nDel\n');

        await panel.getByRole('button', { name: 'Add note' }).click();
        await panel.getByText('Waiting').waitFor();
        await page.keyboard.press('Escape');
        await panel.waitFor({ state: 'detached' });
        expect(
          (await heard()).filter(
            (event) => !/^(?:pointer|mouse)(?:move|over|out|enter|leave)/.test(event),
          ),
        ).toEqual([]);
        expect(await page.evaluate('window.deleted')).toBeUndefined();

        await page.getByText('Delete', { exact: true }).click();
        await page.waitForFunction('window.deleted');
        await closePage(page);
      });
    });
  });
}

/** Opens a dialog or a menu, and listens once it has come to rest with the pointer on `inside`. */
async function open(url: string, what: string, inside: string) {
  const page = await browser().newPage({ viewport: { width: 1200, height: 420 } });
  await page.goto(url, { waitUntil: 'networkidle', timeout: 120_000 });
  await page.getByText(`Open ${what}`).click();
  await page.hover(inside);
  await atRest(page);
  return { page, heard: await listenAsApp(page) };
}

/** Libraries move the focus a few frames after an animation. */
async function atRest(page: Page): Promise<void> {
  await page.waitForFunction('document.getAnimations().length === 0');
  await page.waitForTimeout(300);
}
