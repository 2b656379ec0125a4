import { expect, test } from '@jest/globals';
import type { Locator } from 'playwright-core';
import { elementsOf, NoteStore } from '../../../dev-server/agents/notes.ts';
import { pin, useOverlayPages } from '../../../test-fixtures/support/overlay-page.ts';
import { call } from '../../../test-fixtures/support/routes.ts';
import { eventually } from '../../../test-fixtures/support/wait.ts';

const open = useOverlayPages();

const FILES = {
  'App.jsx': `import { labels } from './labels.js';
const Button = ({ children }) => <button>{children}</button>;
const Box = ({ depth, children }) => (depth ? <Box depth={depth - 1} rows={rows}>{children}</Box> : children);
const rows = Array(9).fill('row '.repeat(60));
export const App = () => (
  <main style={{ paddingTop: 150, width: 200 }}>
    <h1>{labels.title}</h1>
    <Button>Write to ann@example.com</Button>
    <p>Small print</p>
    <Box depth={12}>{Array.from({ length: 11 }, (_, n) => <div key={n} id={'n' + n}>{n}</div>)}</Box>
  </main>
);`,
  'labels.js': "export const labels = { title: 'Parcels' };",
};

const box = (panel: Locator) => panel.getByRole('textbox', { name: 'Note for an agent' });
const rows = (panel: Locator) =>
  panel.getByRole('list', { name: 'Elements of this note' }).getByRole('listitem');

async function keep(panel: Locator): Promise<void> {
  await panel.getByRole('button', { name: 'Pick another element' }).click();
  await panel.getByText('Right-click the next element').waitFor();
}

async function send(panel: Locator, root: string) {
  await panel.getByRole('button', { name: 'Add note' }).dblclick();
  await panel.getByText('Waiting').waitFor();
  const { notes } = new NoteStore(root).list();
  expect(notes).toHaveLength(1);
  return notes[0]!;
}

test("a draft outlasts the panel and its elements, and is sent as one note with their words' places", async () => {
  const { page, root } = await open(FILES);
  let panel = await pin(page, 'h1');
  await box(panel).fill('Align these');
  await keep(panel);
  await page.keyboard.press('Escape');
  await page.evaluate("document.querySelector('h1').remove()");
  await keep(await pin(page, 'p'));
  await page.keyboard.press('Escape');

  panel = await pin(page, '#app button');
  expect(await box(panel).inputValue()).toBe('Align these');
  expect(await rows(panel).allTextContents()).toEqual([
    'h1ParcelsApp.jsx:7:5✕',
    'pSmall printApp.jsx:9:5✕',
    'buttonthis oneApp.jsx:2:34✕',
  ]);
  await panel.getByRole('button', { name: 'Remove p at' }).click();
  const note = await send(panel, root);
  const title = { text: 'Parcels', loc: { file: 'labels.js', line: 1, column: 33 } };
  const label = { text: 'Write to [redacted]', loc: { file: 'App.jsx', line: 8, column: 13 } };
  expect(note).toMatchObject({
    version: 1,
    text: 'Align these',
    loc: { line: 7 },
    context: { element: { tag: 'h1', words: title } },
    others: [{ loc: { line: 2 }, exact: true, context: { element: { words: label } } }],
  });
  expect(JSON.stringify(note)).not.toContain('ann@');
  expect([await rows(panel).count(), await box(panel).inputValue()]).toEqual([0, '']);
});

test('the pinned element can be left out, and a lone text stays with its own element', async () => {
  const { page, root } = await open(FILES);
  await box(await pin(page, 'p')).fill('Half a thought');
  await page.keyboard.press('Escape');
  expect(await box(await pin(page, 'h1')).inputValue()).toBe('');
  await page.keyboard.press('Escape');
  await keep(await pin(page, 'p'));
  await page.keyboard.press('Escape');
  const panel = await pin(page, 'h1');
  await panel.getByRole('button', { name: 'Remove h1 at' }).click();
  await panel.getByRole('button', { name: 'Add note' }).click();
  await eventually(async () =>
    expect(new NoteStore(root).list().notes.flatMap(elementsOf)).toMatchObject([
      { text: 'Half a thought', loc: { line: 9 } },
    ]),
  );
});

test('ten elements with large props fit one note', async () => {
  const { page, root } = await open(FILES);
  for (let n = 0; n < 9; n++) {
    await keep(await pin(page, `#n${n}`));
    await page.keyboard.press('Escape');
  }
  const panel = await pin(page, '#n9');
  await panel.getByText('at most 10 elements').waitFor();
  await box(panel).fill('Number them');
  const reports = elementsOf(await send(panel, root)).map(({ context }: any) => context.element);
  expect(reports.map(({ text }) => text).join('')).toBe('0123456789');
  expect([reports[0].chain[0].props.depth, reports[9].chain[0].props]).toEqual([0, '[…]']);
});

test('the route checks each further element as it does the first', async () => {
  const { origin, root } = await open(FILES);
  const post = async (others: unknown) =>
    (await call(`${origin}/__locstamp/note`, { text: 'Note', others })).body.code;
  expect(await post([{ loc: '../outside.jsx:1:1' }])).toBe('FORBIDDEN');
  for (const others of ['App.jsx:7:5', ['App.jsx:7:5'], [{ exact: 1 }], Array(10).fill({})])
    expect(await post(others)).toBe('BAD_ARGUMENT');
  expect(await post(Array(2).fill({ context: 'x'.repeat(30_000) }))).toBe('TOO_LARGE');
  expect(new NoteStore(root).list().notes).toEqual([]);
});
