import { expect, test } from '@jest/globals';
import type { Page } from 'playwright-core';
import { readServerOptions } from '../../dev-server/options.ts';
import { altClick, pointAt, useOverlayPages } from '../../test-fixtures/support/overlay-page.ts';
import { eventually } from '../../test-fixtures/support/wait.ts';

const openPage = useOverlayPages();

const FILES = {
  'App.jsx': `import { Card } from './Card.jsx';
const user = 'Ada';
const Twin = () => <b id="twin">{window.never ? 'Same' : 'Same'}</b>;
export const App = () => (
  <main style={{ paddingTop: 150 }}>
    <Card title="Parcels" />
    <p style={{ width: 'max-content' }}>Hi <u>dear</u> {user}</p>
    <Twin /> <i id="made">{String(6 * 7)}</i>
    <input placeholder="Find" size={60} />
  </main>
);`,
  'Card.jsx': `export const Card = ({ title }) => (
  <h1 style={{ padding: 20, width: 'max-content' }}>{title}</h1>
);`,
};
const [TITLE, TAG] = ['App.jsx:6:18', 'Card.jsx:2:3'];

/** The editor is the page's own hash, so a test can read what was opened. */
async function open(options = '') {
  const { page, root, origin, mount } = await openPage(FILES);
  await mount(`{ editorUrl: '${origin}/#{file}:{line}:{column}', ${options} }`);
  const expectOpened = async (place: string) => {
    await eventually(async () => expect(page.url()).toBe(`${origin}/#${root}/${place}`));
    await page.evaluate("location.hash = 'seen'");
  };
  return { page, expectOpened };
}

const expectLabel = (page: Page, text: RegExp | string) =>
  eventually(async () => expect(await page.locator('.label').innerText()).toMatch(text));

async function pointAtEdge(page: Page, selector: string, side: 'left' | 'right'): Promise<void> {
  const { x, y, width, height } = (await page.locator(selector).first().boundingBox())!;
  await page.mouse.move(side === 'left' ? x + 6 : x + width - 6, y + height / 2);
}

async function click(page: Page): Promise<void> {
  await page.mouse.down();
  await page.mouse.up();
}

test('label and click lead to the words on them, and to the tag beside them or with Shift', async () => {
  const { page, expectOpened } = await open();
  await page.keyboard.down('Alt');
  for (const [point, place, isText] of [
    [() => pointAt(page, 'h1'), TITLE, true],
    [() => page.keyboard.down('Shift'), TAG, false],
    [() => page.keyboard.up('Shift'), TITLE, true],
    [() => pointAtEdge(page, 'h1', 'left'), TAG, false],
    [() => pointAtEdge(page, 'main > p', 'left'), 'App.jsx:7:41', true],
    [() => pointAtEdge(page, 'main > p', 'right'), 'App.jsx:2:15', true],
    [() => pointAtEdge(page, 'input', 'left'), 'App.jsx:9:25', true],
    [() => pointAtEdge(page, 'input', 'right'), 'App.jsx:9:5', false],
  ] as const) {
    await point();
    await expectLabel(
      page,
      new RegExp(isText ? `Text\n${place}\nTag\n.*\n\\+ Shift$` : `× \\d+\n${place}$`),
    );
    await click(page);
    await expectOpened(place);
  }
  await pointAt(page, '#made');
  await expectLabel(page, 'App.jsx:8:14\nThe text is not found in the source');
  await click(page);
  await expectOpened('App.jsx:8:14');
});

test('pointing does not wait for the answer, and a click that comes before it does', async () => {
  const { page, expectOpened } = await open();
  const held = Promise.withResolvers<null>();
  await page.route('**/texts*', (route) => held.promise.then(() => route.continue()));
  await page.keyboard.down('Alt');
  await pointAt(page, 'h1');
  await expectLabel(page, `Text\n…\nTag\n${TAG}`);
  await click(page);
  await pointAt(page, '#made');
  held.resolve(null);
  await expectOpened(TITLE);
  await expectLabel(page, 'The text is not found');
});

test('Enter opens the words of the element, and with Shift or on a container the tag', async () => {
  const { page, expectOpened } = await open();
  await page.keyboard.press('Alt+Shift+KeyC');
  await pointAtEdge(page, 'h1', 'left');
  for (const [keys, place] of [
    [['ArrowUp', 'Enter'], 'App.jsx:5:3'],
    [['ArrowDown', 'Enter'], TITLE],
    [['Shift+Enter'], TAG],
  ] as const) {
    for (const key of keys) await page.keyboard.press(key);
    await expectOpened(place);
  }
});

test('with several possible places, a click opens none and lets the person choose', async () => {
  const { page, expectOpened } = await open();
  await page.keyboard.down('Alt');
  await pointAt(page, '#twin');
  await expectLabel(page, '2 possible places');
  await click(page);
  await page.keyboard.up('Alt');
  const places = page.getByRole('list', { name: 'Possible places' }).getByTitle('Open this place');
  await places.first().waitFor();
  expect([await places.allInnerTexts(), page.url()]).toEqual([
    ['App.jsx:3:50', 'App.jsx:3:59'],
    expect.not.stringContaining('#'),
  ]);
  await page.getByRole('button', { name: 'Choose App.jsx:3:59' }).click();
  await page.getByTitle('Open the text').click();
  await expectOpened('App.jsx:3:59');
});

test("onSelect keeps the tag's place, and gains the text's", async () => {
  const { page } = await open(
    'onSelect: ({ loc, text }) => ((window.told = { loc, text }), false)',
  );
  await altClick(page, 'h1');
  const loc = { file: 'App.jsx', line: 6, column: 18 };
  await eventually(async () =>
    expect(await page.evaluate('window.told')).toEqual({
      loc: { file: 'Card.jsx', line: 2, column: 3 },
      text: { loc, candidates: [loc] },
    }),
  );
  expect(page.url()).not.toContain('#');
});

test('with Shift in the hold key, Alt leads to the tag', async () => {
  const { page, expectOpened } = await open("holdKey: 'Shift'");
  await page.keyboard.down('Shift');
  await pointAt(page, 'h1');
  await expectLabel(page, /App\.jsx:6:18[^]*\+ Alt/);
  await altClick(page, 'h1');
  await expectOpened(TAG);
});

test("`opens: 'tag'` asks for no words, and leaves Alt+Shift to the app", async () => {
  const { page, expectOpened } = await open("opens: 'tag'");
  const requests: string[] = [];
  page.on('request', (request) => /texts/.test(request.url()) && requests.push(request.url()));
  await altClick(page, 'h1');
  await expectOpened(TAG);
  for (const key of ['Alt', 'Shift']) await page.keyboard.down(key);
  expect([await page.locator('.label').count(), requests]).toEqual([0, []]);
  expect(() => readServerOptions({ inspector: { opens: 'words' } })).toThrow('"text" or "tag"');
});
