import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { pin, useOverlayPages } from '../../../test-fixtures/support/overlay-page.ts';

const open = useOverlayPages();
const APP =
  'export const App = () => (\n  <main className={"a" + 1}>\n    <h1 className="big">Hello</h1>\n  </main>\n);';

async function start(options = {}) {
  const { page, root } = await open({ 'App.jsx': APP }, { edit: true, ...options });
  // Clear of the overlay's messages.
  await page.addStyleTag({ content: 'body { padding-top: 150px }' });
  const path = join(root, 'App.jsx');
  const said = (text: string) => page.locator('.toast', { hasText: text }).waitFor();
  return { page, path, said, read: () => readFileSync(path, 'utf8') };
}

test.each(['plain', 'id'])(
  'with format %s, edits text in place and classes, and undoes both',
  async (format) => {
    const { page, said, read } = await start({ format });
    await (await pin(page, 'h1')).getByRole('button', { name: 'Edit text' }).click();
    expect(await page.locator('.in-place').boundingBox()).toMatchObject({
      x: 8,
      y: expect.closeTo((await page.locator('h1').boundingBox())!.y, 0),
    });
    await page.keyboard.type('a < b\n');
    await said('Saved');
    const panel = await pin(page, 'h1');
    await panel.getByRole('textbox', { name: 'class' }).fill('small');
    await page.keyboard.press('Enter');
    await panel.waitFor({ state: 'detached' });
    expect(read()).toBe(APP.replace('"big">Hello', '"small">a &lt; b'));

    await page.locator('.toast').getByRole('button', { name: 'Undo' }).click();
    await said('Undone');
    expect(read()).toBe(APP.replace('Hello', 'a &lt; b'));
    await page.locator('.toast').waitFor({ state: 'detached' });
    await (await pin(page, 'h1')).getByRole('button', { name: 'Undo' }).click();
    await said('Undone');
    expect(read()).toBe(APP);
  },
);

test.each(['hover', 'focus'] as const)('the Undo button stays while it has the %s', async (use) => {
  const { page, said } = await start();
  await page.clock.install();
  const field = (await pin(page, 'h1')).getByRole('textbox', { name: 'class' });
  await field.fill('small');
  await page.clock.pauseAt(Date.now() + 600_000);
  await field.press('Enter');
  await said('Saved');
  const undo = page.locator('.toast').getByRole('button', { name: 'Undo' });
  await page.clock.runFor(5000);
  await undo[use]();
  await page.clock.runFor(10_000);
  expect(await undo.count()).toBe(1);

  await undo.blur();
  await page.mouse.move(0, 400);
  await page.clock.runFor(10_000);
  expect(await undo.count()).toBe(0);
});

test('says so when the file has changed meanwhile, and keeps what was typed', async () => {
  const { page, path, said, read } = await start();
  const field = (await pin(page, 'h1')).getByRole('textbox', { name: 'class' });
  writeFileSync(path, `${APP}\n`);
  await field.fill('small');
  await field.press('Enter');
  await said('has changed meanwhile');
  expect([read(), await field.inputValue()]).toEqual([`${APP}\n`, 'small']);
});

test('offers nothing without edit: true', async () => {
  const { page } = await start({ edit: false });
  expect(await (await pin(page, 'h1')).getByRole('button', { name: 'Edit text' }).count()).toBe(0);
});

test('in a tall window, the panel shows all its sections without scrolling', async () => {
  const card = 'const Card = () => <h1>Hello</h1>;';
  const app = `${card}${'\n//'.repeat(9)}\nexport const App = () => <Card a b c d e f g h />;`;
  const { page } = await open({ 'App.jsx': app }, { edit: true });
  await page.setViewportSize({ width: 1100, height: 1000 });
  const panel = await pin(page, 'h1');
  expect(await panel.evaluate((box) => box.scrollHeight - box.clientHeight)).toBe(0);
});
