import { expect, test } from '@jest/globals';
import type { Page } from 'playwright-core';
import { NoteStore } from '../../dev-server/agents/notes.ts';
import {
  altClickTag,
  pin,
  pointAt,
  useOverlayPages,
} from '../../test-fixtures/support/overlay-page.ts';
import { eventually } from '../../test-fixtures/support/wait.ts';

const open = useOverlayPages();

const FILES = {
  'App.jsx': `const draw = (host) => { host.attachShadow({ mode: 'open' }).innerHTML = '<b id="drawn">Drawn</b>'; };
export const App = () => (
  <main style={{ paddingTop: 150 }}>
    <p className="outer" dangerouslySetInnerHTML={{ __html: '<a id="raw">Raw</a>' }} />
    <h1>Own</h1>
    <lib-badge ref={draw} />
    <div dangerouslySetInnerHTML={{ __html: '<i id="near">Near</i> <i id="far">Far</i>' }} />
  </main>
);`,
};
const placeIn = (page: Page) => page.locator('.label .mono').innerText();

test('label, click, panel, prompt and note all say when only a tag around the element is known', async () => {
  const { page, root, origin, mount } = await open(FILES, { edit: true });
  await mount(JSON.stringify({ editorUrl: `${origin}/#{line}` }));
  await page.keyboard.down('Alt');
  for (const [selector, place] of [
    ['#raw', 'inside App.jsx:4:5'],
    ['h1', 'App.jsx:5:5'],
    ['#drawn', 'App.jsx:6:5'],
  ] as const) {
    await pointAt(page, selector);
    expect(await placeIn(page)).toBe(place);
  }
  await page.keyboard.up('Alt');

  await altClickTag(page, '#raw');
  await page.waitForURL(`${origin}/#4`);
  expect(await page.getByRole('alert').innerText()).toContain('It is inside App.jsx:4:5');
  await altClickTag(page, 'h1');
  await page.waitForURL(`${origin}/#5`);
  expect(await page.getByRole('alert').count()).toBe(0);

  const panel = await pin(page, '#raw');
  expect(await panel.locator('header').innerText()).toMatch(/inside\s+App\.jsx:4:5/);
  const edits = panel.getByRole('region', { name: 'Edit' });
  expect(await edits.innerText()).toContain('only stands inside <p>');
  expect(await edits.locator(':is(input, button):enabled').count()).toBe(0);
  await panel.getByRole('button', { name: 'Copy prompt' }).click();
  expect(await page.evaluate('navigator.clipboard.readText()')).toMatch(
    /^Change the <a> inside the <p> at App\.jsx:4:5/,
  );
  await panel.getByRole('textbox', { name: 'Note for an agent' }).fill('Bolder');
  await panel.getByRole('button', { name: 'Add note' }).click();
  await panel.locator('.notes .inside').waitFor();
  expect(new NoteStore(root).list().notes).toMatchObject([{ loc: { line: 4 }, exact: false }]);
});

test('the label has what the page knows before any timer or request, and no more', async () => {
  const { page, mount } = await open(FILES);
  // The first site of #far takes a request, and so might be nearer than the second.
  await mount(`{ adapters: [{
    name: 'own',
    frames: ({ id, localName }) => localName !== 'i' ? null :
      [id === 'far' ? { hint: { file: 'App.jsx', name: 'h1' } } : null, 'App.jsx:3:3'].map((site) =>
        ({ name: 'Chip', type: 0, instance: {}, site: () => site, props: () => ({}) })),
    makers: (element, frames) => frames,
  }] }`);
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 600_000);
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.keyboard.down('Alt');
  await pointAt(page, '#near');
  expect(await page.locator('.label').innerText()).toMatch(/^i\s+Chip[^]*\nApp\.jsx:3:3\n/);
  await pointAt(page, '#far');
  expect([await placeIn(page), requests]).toEqual(['inside App.jsx:3:3', []]);
  await page.clock.resume();
  await eventually(async () => expect(await placeIn(page)).not.toContain('inside'));
});
