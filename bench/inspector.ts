// Times the inspector in Chromium, on real Vite dev servers. All times are taken in the page.

import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import type { Inspection } from '../inspector/index.ts';
import { launchBrowser } from '../test-fixtures/support/browser.ts';
import { writeFiles } from '../test-fixtures/support/files.ts';
import { installProject, readPackageJson } from '../test-fixtures/support/install.ts';
import { checkout } from '../test-fixtures/support/paths.ts';
import { startServer } from '../test-fixtures/support/server.ts';
import { addLocstamp } from '../test-fixtures/support/tarball.ts';
import { appFiles, CHIP_LINES, FRAMEWORKS, LINKS, ROWS } from './inspector-apps.ts';
import { median, printTable } from './measure.ts';

/** What the pages, and `watchOverlay`, put on their window. */
declare const probe: {
  inspect(element: Element): Promise<Inspection>;
  churn(): void;
  /** Milliseconds from the latest pointer event until the overlay's `part` has `text`. */
  shown(part: string, text: string): Promise<number>;
  pending: Promise<number>;
  /** The same, until the first box was drawn on a canvas. */
  drawn: number | undefined;
};

type Row = (string | number)[];

const VITE = ['vite', '--host', '{host}', '--port', '{port}'];
const CALLS = 21;
const FRAMES = 60;

export async function inspector(rounds: number): Promise<void> {
  const browser = await launchBrowser();
  const chains: Row[] = [];
  let large: Row[] = [];
  try {
    for (const [name, framework] of Object.entries(FRAMEWORKS)) {
      const manifest = readPackageJson(join(checkout, 'test-fixtures/apps', framework.packages));
      const dir = await installProject('bench-inspector', manifest);
      writeFiles(dir, appFiles(framework));
      await addLocstamp(dir);
      const { origin, stop } = await startServer(VITE, dir);
      try {
        chains.push([name, ...(await onPage(browser, origin, timeChain))]);
        if (name === 'React')
          large = await onPage(browser, `${origin}/large.html`, (page) => timeLarge(page, rounds));
      } finally {
        await stop();
      }
    }
  } finally {
    await browser.close();
  }
  const head = [
    'First inspect, ms',
    'Its requests',
    'Later, ms',
    'Requests',
    'Pointer to label, ms',
  ];
  printTable(`A chain of ${LINKS} links`, ['Framework', ...head], chains);
  printTable(`${2 * ROWS} elements`, ['', 'ms', 'Without the outline, ms', 'Ratio'], large);
}

export async function onPage<T>(
  browser: Browser,
  url: string,
  use: (page: Page) => Promise<T>,
): Promise<T> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  page.setDefaultTimeout(120_000);
  await page.addInitScript(watchOverlay);
  await page.goto(url, { waitUntil: 'networkidle' });
  await page.waitForSelector('#app > *');
  return use(page).finally(() => page.close());
}

/** Runs ahead of the overlay, which keeps its events from later listeners. */
function watchOverlay(): void {
  let began = 0;
  for (const type of ['pointermove', 'pointerup'])
    addEventListener(type, () => (began = performance.now()), true);
  const shown = (part: string, text: string) =>
    new Promise<number>((resolve) => {
      const root = document.querySelector('locstamp-inspector')?.shadowRoot as ShadowRoot;
      const changes = new MutationObserver(() => {
        const words = root.querySelector(part)?.textContent;
        if (!words?.includes(text) || (part === '.label' && words.includes('inside'))) return;
        changes.disconnect();
        resolve(performance.now() - began);
      });
      changes.observe(root, { subtree: true, childList: true });
    });
  const { strokeRect } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.strokeRect = function (...box) {
    probe.drawn ??= performance.now() - began;
    strokeRect.apply(this, box);
  };
  Object.assign(window, { probe: window, shown });
}

async function timeUntil(page: Page, part: string, text: string, act: () => Promise<void>) {
  await page.evaluate((it) => void (probe.pending = probe.shown(it.part, it.text)), { part, text });
  await act();
  const late = page.waitForTimeout(60_000).then(
    () => Promise.reject(new Error(`The overlay's ${part} never showed "${text}".`)),
    () => NaN,
  );
  return Promise.race([page.evaluate(() => probe.pending), late]);
}

/** The toolbar is loaded on first use, and the overlay has no element before it. */
async function turnOn(page: Page): Promise<void> {
  await page.keyboard.press('Alt+Shift+KeyC');
  await page.waitForSelector('.bar');
}

async function repeat<T>(times: number, action: (turn: number) => Promise<T>): Promise<T[]> {
  const results = [];
  for (let turn = 0; turn < times; turn++) results.push(await action(turn));
  return results;
}

async function timeChain(page: Page): Promise<number[]> {
  let requests = 0;
  page.on('request', () => requests++);
  const first = await timeInspect(page);
  const firstRequests = requests;
  const later = await repeat(CALLS, () => timeInspect(page));
  const laterRequests = (requests - firstRequests) / CALLS;

  await turnOn(page);
  const labels = await repeat(CALLS, async (turn) => {
    const box = (await page
      .locator('#app button')
      .nth(turn % 2)
      .boundingBox()) as DOMRect;
    const move = () => page.mouse.move(box.x + 5, box.y + 5);
    return timeUntil(page, '.label', `:${CHIP_LINES[turn % 2]}:1`, move);
  });
  return [first, firstRequests, median(later), laterRequests, median(labels)];
}

async function timeInspect(page: Page): Promise<number> {
  const { time, exact, sites } = await page.evaluate(async () => {
    const began = performance.now();
    const { exact, chain } = await probe.inspect(document.querySelector('button') as Element);
    return {
      time: performance.now() - began,
      exact,
      sites: chain.filter(({ site }) => site).length,
    };
  });
  // An answer that lacked its sites would look fast. A root may have none.
  if (!exact || sites < LINKS - 1) throw new Error(`inspect gave ${sites} sites, exact: ${exact}.`);
  return time;
}

export async function timeLarge(page: Page, rounds: number): Promise<Row[]> {
  await turnOn(page);
  const runs = await repeat(rounds, () => roundOnLarge(page));
  const of = (key: keyof (typeof runs)[number]) => median(runs.map((run) => run[key]));
  const against = (ours: number, plain: number) => [ours, plain, (ours / plain).toFixed(2)];
  return [
    ['Outline: first draw', of('firstDraw'), '', ''],
    ['Outline: all counted', of('counted'), '', ''],
    ['Outline: longest frame, scrolling', ...against(of('scrolling'), of('plainScrolling'))],
    ['Outline: longest frame, changing', ...against(of('changing'), of('plainChanging'))],
    ['Pointer to label, on a row', of('onRow'), '', ''],
    ['Pointer to label, in a gap', of('inGap'), '', ''],
    ['Right-click to panel', of('pin'), '', ''],
  ];
}

async function roundOnLarge(page: Page) {
  const toggle = page.locator('.bar button').first();
  const plainScrolling = await longestFrame(page, 'scroll');
  const plainChanging = await longestFrame(page, 'change');
  await toggle.hover();
  await page.evaluate(() => void (probe.drawn = undefined));
  const all = `instances: ${2 * ROWS + LINKS - 1}`;
  const counted = await timeUntil(page, '.bar', all, () => toggle.click());
  const firstDraw = Number(await page.evaluate(() => probe.drawn));
  const scrolling = await longestFrame(page, 'scroll');
  const changing = await longestFrame(page, 'change');
  await toggle.click();

  const cell = page.locator('main > p > b').nth(ROWS / 2);
  await cell.scrollIntoViewIfNeeded();
  const row = (await cell.boundingBox()) as DOMRect;
  const move = (down: number) => () => page.mouse.move(row.x + 5, row.y + down);
  const inGap = await timeUntil(page, '.label', 'main', move(-8));
  const onRow = await timeUntil(page, '.label', 'Cell', move(5));
  const click = () => page.mouse.click(row.x + 5, row.y + 5, { button: 'right' });
  const pin = await timeUntil(page, '.panel', 'stories of Cell', click);
  await page.locator('.panel [aria-label=Close]').click();
  await page.evaluate(() => scrollTo(0, 0));
  return {
    plainScrolling,
    plainChanging,
    firstDraw,
    counted,
    scrolling,
    changing,
    inGap,
    onRow,
    pin,
  };
}

/** The longest time between two frames, while each scrolls the page or replaces fifty rows. */
function longestFrame(page: Page, work: 'scroll' | 'change'): Promise<number> {
  return page.evaluate(
    async ({ work, frames }) => {
      const next = () => new Promise(requestAnimationFrame).then(() => performance.now());
      let [last, longest] = [await next(), 0];
      for (let frame = 0; frame < frames; frame++) {
        if (work === 'scroll') scrollBy(0, 120);
        else probe.churn();
        const now = await next();
        [last, longest] = [now, Math.max(longest, now - last)];
      }
      scrollTo(0, 0);
      return longest;
    },
    { work, frames: FRAMES },
  );
}
