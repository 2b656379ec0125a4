import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import type { Location } from '../../shared-loc/browser/location.ts';
import { recordConsole } from '../support/console.ts';
import { INSTALL_TIMEOUT } from '../support/install.ts';
import { run } from '../support/run.ts';
import { startServer, type Server } from '../support/server.ts';
import { useBrowser } from '../support/use-browser.ts';
import { eventually } from '../support/wait.ts';
import { copyCheckout, expectShown, findIn, SERVE } from './demo-support.ts';

const browser = useBrowser();
let project: string;
let server: Server;
let page: Page;
let messages: () => string[];

const find = (file: string, text: string) => findIn(join(project, 'demo'), file, text);

beforeAll(async () => {
  project = copyCheckout();
  server = await startServer([...SERVE, '--port', '{port}'], project);
  page = await browser().newPage();
  messages = recordConsole(page);
  await page.goto(server.origin, { waitUntil: 'networkidle' });
}, INSTALL_TIMEOUT);

afterAll(() => server?.stop());

describe('the page', () => {
  test.each([
    ['#react .task span', 'react/Task.tsx', '<span'],
    ['#vue li small', 'vue/Swatch.vue', '<small'],
    ['#svelte li div', 'svelte/Bar.svelte', '<div'],
    ['kbd', 'index.html', '<kbd'],
  ])('pointing at %s shows its tag in %s', async (selector, file, tag) => {
    await page.hover(selector);
    await expectShown(page, selector, find(file, tag));
  });

  test.each([
    ['#react input', 'react/Task.tsx', '<input'],
    ['#vue input', 'vue/Slider.vue', '<input'],
    ['#svelte button', 'svelte/Switch.svelte', '<button'],
  ])('focusing %s shows its tag in %s', async (selector, file, tag) => {
    await page.focus(selector);
    await expectShown(page, selector, find(file, tag));
  });

  test('pointing at the background shows nothing', async () => {
    await page.hover('#vue h2');
    await expectShown(page, '#vue h2', find('vue/Mixer.vue', '<h2'));
    await page.mouse.move(1, 1);
    await eventually(async () => {
      expect(await page.locator('#location:visible, #highlight:visible').count()).toBe(0);
    });
  });

  test.each([
    ['#react :text("Tell everyone")', '#react output', '3 of 4'],
    ['#vue :text("Next hue")', '#vue b', '223°'],
    ['#svelte :text("Reviews")', '#svelte b', '12'],
  ])('a click on %s updates its widget', async (control, result, text) => {
    await page.click(control);
    await eventually(async () => expect(await page.textContent(result)).toBe(text));
  });

  async function expectWords(selector: string, file: string, words: string): Promise<void> {
    await page.hover(`${selector} :text-is("${words}")`);
    await eventually(async () =>
      expect(await page.getAttribute('#location', 'data-words')).toBe(find(file, words)),
    );
  }

  test.each([
    ['#react', 'react/main.tsx', 'Release day'],
    ['#react', 'react/Checklist.tsx', 'Ship it'],
    ['#react', 'react/tasks.ts', 'Tag the release'],
    ['#vue', 'vue/locales/en.json', 'Saturation'],
    ['#svelte', 'svelte/week.ts', 'Thu'],
    ['#svelte', 'svelte/week.ts', 'Commits'],
  ])('words in %s lead to %s: %s', expectWords);

  test('every text has an exact tag, and all that is written out has a place that holds it', async () => {
    const texts = await page.evaluate(async (module) => {
      const { inspect, locateText } = await import(module);
      const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
      const found = [];
      while (walker.nextNode()) {
        const node = walker.currentNode;
        const text = node.nodeValue!.trim();
        if (!text || node.parentElement!.closest('script, #location')) continue;
        const { exact } = await inspect(node.parentElement);
        found.push({ text, exact, loc: (await locateText(node)).loc });
      }
      return found;
    }, `/@fs${project}/dist/inspector.js`);
    expect(texts.filter(({ exact }) => !exact)).toEqual([]);
    // The widgets compute their numbers and colours.
    const worded = texts.filter(({ text }) => /\p{L}{2}/u.test(text) && !text.startsWith('#'));
    expect(worded.length).toBeGreaterThan(38);
    const linesOf = (file: string) => readFileSync(join(project, 'demo', file), 'utf8').split('\n');
    const writtenAt = ({ file, line, column }: Location) =>
      linesOf(file)[line - 1]!.slice(column - 1);
    const isPlaced = ({ text, loc }: (typeof texts)[0]) =>
      loc && writtenAt(loc).startsWith(text.split(/\s/)[0]!);
    expect(worded.filter((each) => !isPlaced(each))).toEqual([]);
  });

  test('words lead to the catalogue of the language shown', async () => {
    await page.click('#vue :text("Deutsch")');
    await expectWords('#vue', 'vue/locales/de.json', 'Sättigung');
  });

  test('loads nothing from another host', async () => {
    const urls = await page.evaluate(() =>
      performance.getEntriesByType('resource').map(({ name }) => name),
    );
    expect(new Set(urls.map((url) => new URL(url).origin))).toEqual(new Set([server.origin]));
  });

  test('leaves the console and the terminal clean', () => {
    expect(messages()).toEqual([expect.stringMatching(/^info: .*React DevTools/)]);
    expect(server.output()).toContain(server.origin);
    expect(server.output()).not.toMatch(/\[locstamp\]|warn|error/i);
  });
});

describe('the command', () => {
  test.each([
    [['ember'], 'There is no demo "ember". Choose from: vite, angular.'],
    [['--port', 'eighty'], '--port takes a number up to 65535, not "eighty"'],
    [['--prot', '80'], "Unknown option '--prot'"],
  ])('refuses %j', async (args, message) => {
    await expect(run([...SERVE, ...args], project)).rejects.toThrow(message);
  });

  test('refuses a port that is taken, and picks no other', async () => {
    const { port } = new URL(server.origin);
    await expect(run([...SERVE, '--port', port], project)).rejects.toThrow('already in use');
  });
});
