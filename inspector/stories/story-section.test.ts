import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import type { Page } from 'playwright-core';
import { pin, useOverlayPages, withDetails } from '../../test-fixtures/support/overlay-page.ts';
import { call } from '../../test-fixtures/support/routes.ts';

const open = useOverlayPages();

const FILES = {
  'package.json': '{ "devDependencies": { "@storybook/react-vite": "10" } }',
  'ui/Card.tsx': 'export const Card = ({ title }: any) => <h2>{title}</h2>;',
  'icons/Star.jsx': 'export default function Star() { return <i />; }',
  'App.jsx': `import Star from './icons/Star.jsx';
import { Card } from './ui/Card';
const ThemeProvider = ({ children }) => children;
const Hidden = () => <kbd>hidden</kbd>;
const data = { tags: ['a', 1, null], 'odd key': true, password: 'abc' };
data.self = data;
export const App = () => (
  <ThemeProvider>
    <div style={{ height: 200 }} />
    <Card title={"It's \\"*/\\" a@example.com"} variant="ghost" when={new Date(0)} onPick={() => {}} data={data} map={new Map()}>
      <Star size={2} /> and <b title="x">{'{bold}'}</b><Hidden />
    </Card>
    <Hidden />
  </ThemeProvider>
);`,
};

const ARGS = `{
  args: {
    title: 'It\\'s "*/" [redacted]',
    variant: 'ghost',
    when: new Date('1970-01-01T00:00:00.000Z'),
    onPick: fn(),
    data: { tags: ['a', 1, null], 'odd key': true, password: '[redacted]' },
    children: <><Star size={2} />{' and '}<b title="x">{'{bold}'}</b></>,
  },
};
`;
const COMMENT =
  '// In the app it stands inside these, and may need them as decorators: ThemeProvider.\n';

async function createStory(page: Page, selector = 'h2'): Promise<string> {
  const panel = await withDetails(await pin(page, selector));
  await panel.getByRole('button', { name: 'Create story' }).click();
  return page.locator('.toast').innerText();
}

test('writes a typed story with the props of the moment, and names what it left out', async () => {
  const { page, root } = await open(FILES, { edit: true });
  const said = await createStory(page);
  expect(said).toMatch(
    /Ghost[^]*data\.self: circular; map: an instance of Map; .*<Hidden> cannot be imported[^]*decorators for: ThemeProvider/,
  );
  expect(readFileSync(join(root, 'ui/Card.stories.tsx'), 'utf8'))
    .toBe(`import type { Meta, StoryObj } from '@storybook/react-vite';
import { Card } from './Card';
import { fn } from 'storybook/test';
import Star from '../icons/Star.jsx';

const meta = { component: Card } satisfies Meta<typeof Card>;

export default meta;
type Story = StoryObj<typeof meta>;

${COMMENT}export const Ghost: Story = ${ARGS}`);
  await page
    .getByLabel('Stories', { exact: true })
    .getByRole('button', { name: 'ui/Card.stories.tsx' })
    .waitFor();
});

test('appends to an existing file, with merged imports and a free name, and the outline counts it', async () => {
  const existing = (imports: string, more = '') =>
    `\uFEFFimport { ${imports} } from 'storybook/test';\nimport { Card } from './Card';${more}\n\nexport default {component: Card};  // Ours\nexport const Ghost = {};\n`;
  const crlf = (text: string) => text.replaceAll('\n', '\r\n');
  const { page, root } = await open(
    { ...FILES, 'ui/Card.stories.jsx': crlf(existing('expect')) },
    { edit: true },
  );
  await createStory(page);
  const expected = `${existing('expect, fn', "\nimport Star from '../icons/Star.jsx';")}\n${COMMENT}export const Ghost2 = ${ARGS}`;
  expect(readFileSync(join(root, 'ui/Card.stories.jsx'), 'utf8')).toBe(crlf(expected));

  await page.keyboard.press('Escape');
  await page.keyboard.press('Alt+Shift+KeyC');
  await page.getByRole('button', { name: 'Outline all' }).click();
  await page.getByText(/with stories: 1 of \d/).waitFor();
});

test('refuses a component that is not exported, and a stories file that does not parse', async () => {
  const { page, root } = await open(
    { ...FILES, 'ui/Card.stories.tsx': 'export {' },
    { edit: true },
  );
  expect(await createStory(page, 'kbd')).toMatch(/does not export Hidden/);
  await page.locator('.toast').getByRole('button', { name: 'Close' }).click();
  await page.keyboard.press('Escape');
  expect(await createStory(page)).toMatch(/Card\.stories\.tsx:1.*Nothing was written/);
  expect(readFileSync(join(root, 'ui/Card.stories.tsx'), 'utf8')).toBe('export {');
});

test("the route keeps the edit route's rules, and lets no request become code", async () => {
  const injected = [
    ['a', { kind: 'word', text: 'run()' }],
    ['b', { kind: 'jsx', name: 'p onClick={run()}', isComponent: false, props: [], children: [] }],
    [
      'c',
      { kind: 'jsx', name: 'p', isComponent: false, props: [['{...run()}', true]], children: [] },
    ],
  ];
  const request = {
    component: { name: 'Card' },
    name: '9 = x();',
    args: injected,
    providers: ['a\nrun()'],
  };
  const [off, on] = [await open(FILES), await open(FILES, { edit: true })];
  const send = ({ origin }: typeof on, headers = {}) =>
    call(`${origin}/__locstamp/story`, request, headers);
  expect([(await send(off)).status, (await send(on, { via: 'proxy' })).status]).toEqual([403, 403]);
  expect(existsSync(join(on.root, 'ui/Card.stories.tsx'))).toBe(false);
  await send(on);
  expect(readFileSync(join(on.root, 'ui/Card.stories.tsx'), 'utf8')).toMatch(
    /\n\nexport const Example9X: Story = \{\n {2}args: \{ c: <p \/> },\n};\n$/,
  );
});
