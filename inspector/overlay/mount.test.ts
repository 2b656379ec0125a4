import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import type { Page } from 'playwright-core';
import {
  altClick,
  pin,
  pointAt,
  useOverlayPages,
  withDetails,
} from '../../test-fixtures/support/overlay-page.ts';
import { eventually } from '../../test-fixtures/support/wait.ts';
import { captureWarnings } from '../../test-fixtures/support/warnings.ts';

const open = useOverlayPages();

const APP = `import { Row } from './Row.jsx';
export const App = () => (
  <main style={{ width: 400 }}>
    <button id="count" onClick={() => (window.clicks = 1)}>Count</button>
    <button id="disabled" disabled>Off</button>
    <span style={{ pointerEvents: 'none' }}><b id="untouchable">Through</b></span>
    <div style={{ position: 'fixed', inset: 0, pointerEvents: 'none' }} />
    <div id="host" ref={(host) => { host.attachShadow({ mode: 'open' }).innerHTML = '<i id="shadow" data-loc="Row.jsx:9:1">Shadow</i>'; }} />
    <iframe srcDoc={'<u id="framed" data-loc="Row.jsx:9:2">Framed</u>'} />
    <dialog><p id="modal">Modal</p></dialog>
    <Row label="<img src=x onerror=alert(1)>" data={{ deep: { n: 1 } }} />
    <Row label="second" />
  </main>
);`;
const FILES = {
  'App.jsx': APP,
  'Row.jsx': 'export const Row = ({ label }) => (\n  <p className="row">{label}</p>\n);',
};

const RECORD =
  '{ onSelect: ({ loc }) => ((window.selected = Object.values(loc).join(":")), false) }';
const expectSelected = (page: Page, loc: string) =>
  eventually(async () => expect(await page.evaluate('window.selected')).toBe(loc));
const expectText = (page: Page, selector: string, text: string | RegExp) =>
  eventually(async () => expect(await page.locator(selector).innerText()).toMatch(text));
const isShown = async (page: Page) => (await page.locator('locstamp-inspector').count()) > 0;

describe('while off', () => {
  test('it has no element, and lets clicks through', async () => {
    const { page } = await open(FILES);
    await page.click('#count');
    expect([await page.evaluate('window.clicks'), await isShown(page)]).toEqual([1, false]);
  });
});

describe('holding Alt', () => {
  test('shows tag, component and location, until Alt goes up, focus leaves or another key is pressed', async () => {
    const { page } = await open(FILES);
    for (const end of [
      () => page.keyboard.up('Alt'),
      () => page.evaluate("dispatchEvent(new Event('blur'))"),
      () => page.keyboard.press('KeyD'),
    ]) {
      await page.keyboard.down('Alt');
      await pointAt(page, '.row');
      await expectText(page, '.label', /p\s+Row[^]*Row\.jsx:2:3/);
      expect(await page.locator('.box').boundingBox()).toEqual(
        await page.locator('.row').first().boundingBox(),
      );
      await end();
      expect(await isShown(page)).toBe(false);
      await page.keyboard.up('Alt');
    }
  });

  test('picks what the page shields from the pointer, and keeps the click from the page', async () => {
    const { page, mount } = await open(FILES);
    await mount(RECORD);
    const targets = [
      ['#count', 'App.jsx:4:5'],
      ['#disabled', 'App.jsx:5:5'],
      ['#untouchable', 'App.jsx:6:45'],
      ['#shadow', 'Row.jsx:9:1'],
      ['#framed', 'Row.jsx:9:2', 'iframe'],
    ];
    for (const [selector, loc, frame] of targets) {
      await altClick(page, selector!, 'left', frame);
      await expectSelected(page, loc!);
    }
    await page.evaluate("document.body.style.pointerEvents = 'none'");
    await altClick(page, '.row');
    await expectSelected(page, 'Row.jsx:2:3');
    expect(await page.evaluate('window.clicks')).toBeUndefined();
  });

  test('in a modal dialog, the panel can be used', async () => {
    const { page } = await open(FILES);
    await page.evaluate("document.querySelector('dialog').showModal()");
    const panel = await pin(page, '#modal');
    await panel.getByRole('button', { name: 'Copy location' }).click();
    expect(await page.evaluate('navigator.clipboard.readText()')).toBe('App.jsx:10:13');
  });
});

describe('the chord', () => {
  test("is known by its code, as with a Mac's Option, and Escape leaves", async () => {
    const { page } = await open(FILES);
    await page.evaluate(
      "dispatchEvent(new KeyboardEvent('keydown', { key: 'Ç', code: 'KeyC', altKey: true, shiftKey: true }))",
    );
    await pointAt(page, '#count');
    await expectText(page, '.label', 'App.jsx:4:5');
    await page.keyboard.press('Escape');
    expect(await isShown(page)).toBe(false);
  });

  test('can be another, and then the keyboard does everything', async () => {
    const { page, mount } = await open(FILES);
    await mount(`{ ...${RECORD}, toggleKey: 'Control+F2' }`);
    await page.focus('#count');
    for (const key of ['Control+F2', 'ArrowDown', 'ArrowRight', 'Enter'])
      await page.keyboard.press(key);
    await expectSelected(page, 'App.jsx:5:5');
    await page.keyboard.press('Space');
    await expectText(page, '.panel header', 'App.jsx:5:5');
    await page.keyboard.press('Tab');
    expect(await page.locator('.panel :focus').innerText()).toBe('App.jsx:5:5');
    await page.keyboard.press('Escape');
    expect([
      await page.locator('.panel').count(),
      await page.evaluate('document.activeElement.id'),
    ]).toEqual([0, 'count']);
  });
});

describe('the panel', () => {
  test('shows source, chain, props as text, boundary and instances', async () => {
    const { page } = await open(FILES);
    const panel = await pin(page, '.row');
    await panel.getByText('Source of the tag').click();
    await expectText(page, '.fold mark', /^<p className="row">$/);
    expect(await panel.getByLabel('Components').locator('li').allInnerTexts()).toEqual([
      expect.stringMatching(/^Row\s+App\.jsx:11:5$/),
      expect.stringMatching(/^App\s+main\.jsx:6:51$/),
    ]);
    await withDetails(panel);
    await panel.locator('.tree summary').click();
    await expectText(
      page,
      '[aria-label="Props of Row"]',
      /label: "<img src=x onerror=alert\(1\)>"[^]*deep: \{n}/,
    );
    expect(await panel.locator('img').count()).toBe(0);
    expect(await page.locator('.boundary').boundingBox()).toEqual(
      await page.locator('.row').first().boundingBox(),
    );

    await panel.getByRole('button', { name: 'Next' }).click();
    await expectText(page, '.panel', /"second"[^]*Instance 2 of 2/);
    await panel.getByRole('button', { name: 'Copy prompt' }).click();
    expect(await page.evaluate('navigator.clipboard.readText()')).toMatch(
      /<p> at Row\.jsx:2:3[^]*written at App\.jsx:12:17[^]*Row, used at App\.jsx:12:5[^]*className="row"/,
    );
  });
});

test('when no editor opens, the page says why and offers links, with paths mapped', async () => {
  const { page, root, mount } = await open(FILES, { editor: 'no-such-editor' });
  await mount(JSON.stringify({ pathMap: { [root]: 'C:\\my app' } }));
  await captureWarnings(async () => {
    await altClick(page, '.row');
    await expectText(page, '.toast', 'no-such-editor');
  }, 'log');
  expect(
    await page
      .locator('.toast a')
      .evaluateAll((links) => links.map((link) => link.getAttribute('href'))),
  ).toEqual([
    'vscode://file/C:/my%20app/Row.jsx:2:3',
    'cursor://file/C:/my%20app/Row.jsx:2:3',
    'webstorm://open?file=C:/my%20app/Row.jsx&line=2&column=3',
    'zed://file/C:/my%20app/Row.jsx:2:3',
  ]);
});

test('an editor URL of your own is followed instead of the route', async () => {
  const { page, root, origin, mount } = await open(FILES);
  await mount(JSON.stringify({ editorUrl: `${origin}/#{file}@{line},{column}` }));
  await altClick(page, '.row');
  await page.waitForURL(`${origin}/#${join(root, 'Row.jsx')}@2,3`);
  expect(readFileSync(join(root, 'Row.jsx'), 'utf8')).toBe(FILES['Row.jsx']);
});

test('a listed parent hears of a selection, and another does not', async () => {
  const { page, origin } = await open(FILES, { editor: 'true' });
  await page.evaluate(`window.messages = []; addEventListener('message', ({ data }) => messages.push(data));
    document.body.innerHTML = '<iframe name="app" src="/" width="600" height="500"></iframe>'`);
  await page.frameLocator('iframe').locator('.row').first().waitFor();
  const frame = page.frame('app')!;
  for (const parent of ['https://other.test', origin]) {
    await frame.evaluate(
      `inspector.mountInspector({ parentOrigins: ['${parent}'], ...${RECORD} }).toggle(); window.selected = 0`,
    );
    await frame.locator('.row').first().click();
    await frame.waitForFunction('window.selected');
  }
  const chain = [
    { name: 'Row', site: { file: 'App.jsx', line: 11, column: 5 } },
    expect.objectContaining({ name: 'App' }),
  ];
  await eventually(async () =>
    expect(await page.evaluate('messages')).toEqual([
      {
        type: 'locstamp:select',
        tag: 'p',
        loc: { file: 'Row.jsx', line: 2, column: 3 },
        exact: true,
        chain,
        text: null,
      },
    ]),
  );
});

test('the outline counts, filters and follows a page of 10,000 elements, measuring only what is in view', async () => {
  const { page } = await open({
    'App.jsx': `import { useState } from 'react';
      const Cell = () => <b>x</b>;
      const Line = () => <p><Cell /></p>;
      export function App() {
        const [count, setCount] = useState(5000);
        window.setCount = setCount;
        return <main>{Array.from({ length: count }, (_, key) => <Line key={key} />)}</main>;
      }`,
  });
  await page.evaluate(`window.watched = new Set();
    for (const [name, note] of [['observe', 'add'], ['unobserve', 'delete']]) {
      const original = IntersectionObserver.prototype[name];
      IntersectionObserver.prototype[name] = function (it) { watched[note](it); original.call(this, it); };
    } 0`);
  await page.keyboard.press('Alt+Shift+KeyC');
  await page.getByRole('button', { name: 'Outline all' }).click();
  await expectText(page, '.bar', 'Components: 3 · instances: 10001');
  await page.evaluate('setCount(4000); scrollTo(0, 20000)');
  await expectText(page, '.bar', 'instances: 8001');
  await page.waitForFunction(`watched.size < 500 && [...document.querySelectorAll('b')].every((cell) => {
    const { top, bottom } = cell.getBoundingClientRect();
    return bottom < 0 || top > innerHeight || watched.has(cell);
  })`);
  // At rest, once the browser has told what is in view.
  await page.evaluate(
    `(async () => { for (let n = 0; n < 5; n++) await new Promise(requestAnimationFrame); })()`,
  );

  const measuredInOneFrame =
    await page.evaluate(`new Promise((done) => requestAnimationFrame(() => {
    let calls = 0;
    const measure = Element.prototype.getBoundingClientRect;
    Element.prototype.getBoundingClientRect = function () { calls++; return measure.call(this); };
    requestAnimationFrame(() => done(calls));
  }))`);
  expect(measuredInOneFrame).toBeGreaterThan(20);
  expect(measuredInOneFrame).toBeLessThan(100);

  await page.getByLabel('Include components').fill('cell, line');
  await page.getByLabel('Exclude components').fill('line');
  await expectText(page, '.bar', 'Components: 1 · instances: 4000');
});
