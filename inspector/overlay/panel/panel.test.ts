import { expect, test } from '@jest/globals';
import type { Locator } from 'playwright-core';
import {
  altClick,
  pin,
  useOverlayPages,
  withDetails,
} from '../../../test-fixtures/support/overlay-page.ts';
import { eventually } from '../../../test-fixtures/support/wait.ts';

const open = useOverlayPages();

const CARD = `src/${'a-long-folder-name/'.repeat(5)}Card.jsx`;
const FILES = {
  'App.jsx': `import { Card } from './${CARD}';
export const App = () => (
  <main style={{ paddingTop: 150 }}>
    <Card hint={'${'so long '.repeat(20)}'} title="Parcels" /> {/* The <b>first</b> */}
    <Card title={String(6 * 7)} />
    <hr style={{ height: 40 }} />
  </main>
);`,
  [CARD]: `import { Box } from 'kit';
export const Card = ({ title }) => <Box><Box><h1 style={{ width: 'max-content' }}>{title}</h1></Box></Box>;`,
  'node_modules/kit/index.js': `import { createElement } from 'react';
export const Box = ({ children }) => createElement('div', null, children);`,
};

const boxOf = async (locator: Locator) => (await locator.first().boundingBox())!;
const isCutOff = (locator: Locator) => locator.evaluate((it) => it.scrollWidth > it.clientWidth);

test('begins with the words, their place and their code, of which nothing is cut off', async () => {
  const { page } = await open(FILES);
  const panel = await pin(page, 'h1');
  const answer = panel.locator('section').first();
  expect(await answer.innerText()).toMatch(/^Parcels\s+App\.jsx:4:188/);
  expect(await answer.locator('mark').innerText()).toBe('Parcels');
  const line = answer.locator('[data-number="4"]');
  expect(await line.locator('.element, .property, .comment').allInnerTexts()).toEqual([
    'Card',
    'hint',
    'title',
    '/* The <b>first</b> */',
  ]);
  expect([await isCutOff(answer.locator('pre')), await isCutOff(panel)]).toEqual([false, false]);
  const path = panel.getByTitle(`Open the tag: ${CARD}:2:46`);
  expect([await isCutOff(path), (await boxOf(path)).height < 24]).toEqual([true, true]);

  await page.keyboard.press('Escape');
  await pin(page, 'h1:text("42")');
  expect(await answer.innerText()).toContain('a back end, a library or a computation');
  expect(await panel.locator('mark').innerText()).toMatch(/^<h1/);
});

test("lists the user's own components, and a library's on demand", async () => {
  const { page } = await open(FILES);
  const panel = await pin(page, 'h1');
  const names = () => panel.locator('.chain li:visible > :first-child').allInnerTexts();
  expect(await names()).toEqual(['Card', 'App']);
  await panel.getByRole('button', { name: 'Show 2 more from libraries' }).click();
  expect(await names()).toEqual(['Box', 'Box', 'Card', 'App']);

  // A step to the next instance stays with the component that was chosen.
  await panel.getByRole('button', { name: 'Box', exact: true }).first().click();
  await panel.getByText('Instance 2 of 4').waitFor();
  await panel.getByRole('button', { name: 'Next' }).click();
  await panel.getByText('Instance 3 of 4').waitFor();
});

test('keeps clear of the element in any window, also as it grows', async () => {
  const { page } = await open(FILES, { edit: true });
  for (const [selector, width, height] of [
    ['h1', 1100, 720],
    ['h1', 480, 480],
    ['h1', 360, 600],
    ['hr', 1100, 560],
  ] as const) {
    await page.setViewportSize({ width, height });
    const panel = await withDetails(await pin(page, selector));
    const it = await boxOf(page.locator(selector));
    await eventually(async () => {
      const { x, y, width: across, height: down } = await boxOf(panel);
      const isClear = x >= it.x + it.width || y >= it.y + it.height || y + down <= it.y;
      const isInside = x >= 0 && y >= 0 && x + across <= width && y + down <= height;
      expect({ selector, width, isClear, isInside }).toMatchObject({
        isClear: true,
        isInside: true,
      });
    });
    await page.keyboard.press('Escape');
  }
});

test('moves by its header and by the arrow keys, and stays there for the next element', async () => {
  const { page } = await open(FILES);
  const panel = await pin(page, 'h1');
  const { x, y } = await boxOf(panel);
  await page.mouse.move(x + 16, y + 16);
  await page.mouse.down();
  await page.mouse.move(x + 316, y - 84, { steps: 3 });
  await page.mouse.up();
  await page.mouse.move(x + 340, y - 80);
  expect(await boxOf(panel)).toMatchObject({ x: Math.round(x) + 300, y: y - 100 });

  await panel.focus();
  for (const key of ['Tab', 'Tab', 'ArrowRight', 'ArrowUp']) await page.keyboard.press(key);
  await pin(page, 'h1:text("42")');
  await panel.getByText('a computation').waitFor();
  expect(await boxOf(panel)).toMatchObject({ x: Math.round(x) + 324, y: y - 124 });
});

test('shows before a slow server has answered, and stays closed if it is closed meanwhile', async () => {
  const { page } = await open(FILES);
  const held = Promise.withResolvers<null>();
  await page.route('**/texts*', (route) => held.promise.then(() => route.continue()));
  await altClick(page, 'h1', 'right');
  await page.getByText('Reading the source').waitFor();
  await page.keyboard.press('Escape');
  const answered = page.waitForResponse('**/texts*');
  held.resolve(null);
  await (await answered).finished();
  expect(await page.locator('locstamp-inspector').count()).toBe(0);
});

test("the prompt has the text's place, and where a component without a tag is defined", async () => {
  const { page } = await open({
    'App.jsx': `import { createElement } from 'react';
export const Page = () => <h1>Parcels</h1>;
export const App = () => createElement(Page);`,
  });
  await (await pin(page, 'h1')).getByRole('button', { name: 'Copy prompt' }).click();
  expect(await page.evaluate('navigator.clipboard.readText()')).toMatch(
    /Its text "Parcels" is written at App\.jsx:2:31\.[^]*- Page, defined at App\.jsx:2:/,
  );
});
