// Edits of what is written elsewhere than in the picked element's tag.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { pin, useOverlayPages } from '../../../test-fixtures/support/overlay-page.ts';

const open = useOverlayPages();

const FILES = {
  'package.json': '{ "dependencies": { "react-i18next": "*" } }',
  'App.jsx': `import { useTranslation } from 'react-i18next';
import { Button } from './Button.jsx';
import { links } from './links.js';
export function App() {
  const { t } = useTranslation();
  return <main style={{ paddingTop: 150, display: 'grid', justifyItems: 'start' }}>
    <h1>{t('home.hello', { name: 'Ada' })}</h1>
    <Button id="styled" className="wide">Send</Button>
    <Button id="bare">Stop</Button>
    {links.map(({ id, title }) => <i key={id} id={id}>{title}</i>)}
    <u aria-hidden style={{ opacity: 0 }}>{links[1].title}</u>
    <b style={{ justifySelf: 'end' }}>End</b>
  </main>;
}`,
  'Button.jsx': `import { clsx as cn } from 'clsx';
export const Button = ({ className, ...rest }) => <button className={cn('px-2', className)} {...rest} />;`,
  'links.js': `export const links = [{ id: 'one', title: 'Twin' },\n{ id: 'two', title: 'Twin' }];`,
  'locales/en.json': '{ "home": { "hello": "Hello, {{name}}!" } }',
  'node_modules/react-i18next/index.js': `import en from '../../locales/en.json';
export const useTranslation = () => ({ t: (_, { name }) => en.home.hello.replace('{{name}}', name) });`,
};

async function start() {
  const { page, root } = await open(FILES, { edit: true });
  async function expectSaved(file: keyof typeof FILES, from: string, to: string): Promise<void> {
    await page.keyboard.press('Enter');
    await page.getByText(`Saved ${file}`).waitFor();
    expect(readFileSync(join(root, file), 'utf8')).toBe(FILES[file].replace(from, to));
  }
  return { page, expectSaved };
}

test('a message shows its key, and is edited in its catalogue with its placeholders', async () => {
  const { page, expectSaved } = await start();
  const panel = await pin(page, 'h1');
  expect(await panel.locator('.chip, mark').allInnerTexts()).toEqual([
    'home.hello',
    'en',
    'Hello, {{name}}!',
  ]);
  await panel.getByText('Keep the placeholders').waitFor();
  await panel.getByRole('button', { name: 'Edit text' }).click();
  expect(await page.locator('.in-place').inputValue()).toBe('Hello, {{name}}!');
  await page.keyboard.insertText('"Hi", {{name}}');
  await expectSaved('locales/en.json', 'Hello, {{name}}!', '\\"Hi\\", {{name}}');
});

test('of equal strings, the chosen one is edited, after a word on how often it may show', async () => {
  const { page, expectSaved } = await start();
  const panel = await pin(page, '#two');
  const count = Promise.withResolvers<null>();
  await page.route('**/texts*', (route) => count.promise.then(() => route.continue()));
  await panel.getByRole('button', { name: 'Choose links.js:2' }).click();
  // Of a data file, the code would only repeat the quote.
  expect(await panel.locator('pre').count()).toBe(0);
  await panel.getByRole('button', { name: 'Edit text' }).click();
  await page.keyboard.insertText('Other');
  // This Enter comes before the count, and so must not save. The unseen <u> is not counted.
  await page.keyboard.press('Enter');
  count.resolve(null);
  await page.getByText(/shows in up to 2 places.*Press Enter again/).waitFor();
  await expectSaved('links.js', "'Twin' }]", "'Other' }]");
});

test.each([
  ['#styled', 'Button.jsx', 'px-2', 'tall'],
  ['#styled', 'App.jsx', 'wide', 'tall'],
  ['#bare', 'App.jsx', '<Button id="bare"', '<Button id="bare" className="tall"'],
] as const)('the classes of %s can be changed in %s', async (selector, file, from, to) => {
  const { page, expectSaved } = await start();
  const panel = await pin(page, selector);
  await panel.getByRole('textbox', { name: `class at ${file}` }).fill('tall');
  await expectSaved(file, from, to);
  await page.getByRole('button', { name: 'Dismiss' }).click();
  expect(await page.locator('.toast').count()).toBe(0);
});

test('the field over small words stays in the window and off the panel, and shows all its text', async () => {
  const { page } = await start();
  for (const selector of ['#bare', 'main > b']) {
    const panel = await pin(page, selector);
    await panel.getByRole('button', { name: 'Edit text' }).click();
    await page.keyboard.insertText('many words '.repeat(12));
    const field = page.locator('.in-place');
    const [it, beside] = [(await field.boundingBox())!, (await panel.boundingBox())!];
    expect({
      selector,
      isInside: it.x >= 0 && it.x + it.width <= page.viewportSize()!.width,
      isClear: beside.x >= it.x + it.width || beside.x + beside.width <= it.x,
      hidden: await field.evaluate((box) => box.scrollHeight - box.clientHeight),
    }).toEqual({ selector, isInside: true, isClear: true, hidden: 0 });
    await page.keyboard.press('Escape');
    await field.waitFor({ state: 'detached' });
  }
});
