// MCP `search` for words, with the real client and no dev server.

import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { writeFiles } from '../support/files.ts';
import { emptyProject, INSTALL_TIMEOUT } from '../support/install.ts';
import { connectAgent, type Agent } from '../support/mcp.ts';
import { checkout } from '../support/paths.ts';
import { addLocstamp } from '../support/tarball.ts';

const FILES: Record<string, string> = {
  'package.json': '{ "description": "Hidden words" }',
  'package-lock.json': '{ "name": "Hidden words" }',
  'tsconfig.json':
    '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } }, "x": "Hidden words" }',
  'vite.config.ts': "export default { define: { KEY: 'Hidden words' } };",
  'src/secrets.json': '{ "key": "Hidden words" }',
  'src/unused.json': '{ "a": "Hidden words" }',
  'src/App.tsx': `import plans from '@/plans.json';
import manifest from '../package.json';
import lock from '../package-lock.json';
import secrets from './secrets.json';
import cut from './cut.json';
const posts = import.meta.glob('./posts/*.yaml');
// Hidden words
export const App = () => (
  <main>
    <Btn label="Send parcel now" />
    <p><b>3</b> boxes
      aren&apos;t  packed</p>
  </main>
);`,
  'src/menu.ts': "export const menu = [{ title: 'Send parcel' }];",
  'src/plans.json': '\uFEFF[{ "name": "Caf\\u00e9 plan" }]',
  'src/cut.json': '{ "a": "Cut off',
  'src/posts/one.yaml': 'title: First post',
  'src/Card.vue': '<template><Chip :label="on ? \'Vue on\' : 1" /></template>',
  'src/List.svelte': '<Row hint="Svelte hint" />',
  'src/bar.ts': `import { Component } from '@angular/core';
@Component({ selector: 'x-bar', templateUrl: './bar.html' }) export class Bar {}`,
  'src/chip.ts': `import { html, LitElement } from 'lit';
export class Chip extends LitElement { render() { return html\`<p>\${this.n} Lit chips</p>\`; } }`,
  'src/bar.html': '<p>{{ count }} Angular items</p>',
  'public/locales/de/shop.json': '{ "cart": { "add": "In den Korb, {{name}}" } }',
  'src/i18n/fr.ts': "const fr = { cart: { add: 'Au panier' } };\nexport default fr;",
  'src/i18n/messages.ts':
    "export const messages = { ja: { add: '追加する' }, en: { add: 'Add' } };",
  'src/many.jsx': `export const Many = () => <>${`<p>Many ${'"'.repeat(195)}</p>`.repeat(150)}</>;`,
};

const top = emptyProject('mcp-search');
let agent: Agent;

beforeAll(async () => {
  await addLocstamp(top);
  writeFiles(top, FILES);
  for (const name of ['vue', 'svelte', 'typescript', '@angular'])
    symlinkSync(join(checkout, 'node_modules', name), join(top, 'node_modules', name), 'junction');
  agent = await connectAgent(top);
}, INSTALL_TIMEOUT);
afterAll(() => agent?.client.close());

function placeOf(file: string, start: string) {
  const code = FILES[file]!.replace('\uFEFF', '');
  const lines = code.slice(0, code.indexOf(start)).split('\n');
  return { file, line: lines.length, column: lines.at(-1)!.length + 1 };
}

test.each([
  [
    'parcel now',
    'src/App.tsx',
    'Send',
    { kind: 'attribute', tag: 'Btn', prop: 'label', component: 'App' },
  ],
  ["boxes aren't packed", 'src/App.tsx', 'boxes', { kind: 'text', tag: 'p' }],
  ['CAFÉ', 'src/plans.json', 'Caf', { kind: 'string', text: 'Café plan', tag: null }],
  ['first post', 'src/posts/one.yaml', 'First', { kind: 'string' }],
  ['vue on', 'src/Card.vue', 'Vue on', { kind: 'string', tag: 'Chip' }],
  ['svelte hint', 'src/List.svelte', 'Svelte', { kind: 'attribute', prop: 'hint' }],
  ['angular items', 'src/bar.html', 'Angular', { kind: 'text', component: 'Bar' }],
  ['lit chips', 'src/chip.ts', 'Lit chips', { kind: 'text', tag: 'p', component: 'Chip' }],
  [
    'korb',
    'public/locales/de/shop.json',
    'In den',
    { kind: 'message', key: 'cart.add', language: 'de' },
  ],
  ['panier', 'src/i18n/fr.ts', 'Au', { kind: 'message', key: 'cart.add', language: 'fr' }],
  ['追加', 'src/i18n/messages.ts', '追', { kind: 'message', key: 'add', language: 'ja' }],
])('finds "%s" in %s', async (text, file, start, more) => {
  expect(await agent.use('search', { text })).toMatchObject({
    totalWords: 1,
    words: [{ ...placeOf(file, start), ...more }],
  });
});

test('whole matches come first, and paging and the other filters apply', async () => {
  const files = async (more: object) =>
    (await agent.use('search', { text: 'send parcel', ...more })).words.map(
      ({ file }: any) => file,
    );
  expect(await files({})).toEqual(['src/menu.ts', 'src/App.tsx']);
  expect(await files({ limit: 1 })).toEqual(['src/menu.ts']);
  for (const more of [{ offset: 1 }, { tag: 'btn' }, { component: 'app' }, { file: '.tsx' }])
    expect(await files(more)).toEqual(['src/App.tsx']);
});

test('finds nothing in configs, secrets, comments or data that nothing imports', async () => {
  expect(await agent.use('search', { text: 'hidden words' })).toMatchObject({
    totalWords: 0,
    unreadable: [],
  });
});

test('says what it could not read, and what did not fit', async () => {
  expect((await agent.use('search', { text: 'cut off' })).unreadable).toEqual([
    expect.stringContaining('src/cut.json'),
  ]);
  const many = await agent.use('search', { text: 'many', limit: 200 });
  expect([many.tags.length, many.totalWords]).toEqual([150, 150]);
  expect(many.words.length).toBeLessThan(150);
  expect(many.incomplete).toContain('lower limit');
});
