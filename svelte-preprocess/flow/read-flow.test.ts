import { describe, expect, test } from '@jest/globals';
import { resolveFrom } from '../../shared-loc/load.ts';
import { useWords } from '../../test-fixtures/support/words.ts';

const locate = useWords();

const file = (markup: string, script = '') => `<script lang="ts">${script}</script>\n${markup}`;
/** `App.svelte` calls `the-box.svelte`. */
const calling = (call: string, box: string) => ({
  'App.svelte': file(call, `import Box from './the-box.svelte';`),
  'the-box.svelte': box,
});

type Row = [name: string, files: string | Record<string, string>, text: string, more?: object];

const IN_BOTH: Row[] = [
  ['a text', '\uFEFF\n§<p>\n  →Tea &amp; cake <b>Tea &amp; cake</b></p>', 'Tea & cake'],
  ['a piece', '§<p>Hello {user.name}→, welcome</p>', 'Hello Ann, welcome', { at: 12 }],
  [
    'an attribute with an expression',
    '§<input title="Find {what}" placeholder="→Find {what}">',
    'Find tea',
    { attribute: 'placeholder' },
  ],
  ['a shorthand', file('§<img {alt}>', `let alt = '→Logo'`), 'Logo', { attribute: 'alt' }],
  ['branches', '§<p>{#if a}One{:else if b}{#key c}→Two{/key}{:else}Three{/if}</p>', 'Two'],
  [
    'a loop and a constant',
    file(
      '{#each all as { page }, index (page)}{@const { title } = page}§<li>{title}</li>{/each}',
      `const all = [{ page: { id: 'Home', title: '→Home' } }]`,
    ),
    'Home',
  ],
  ['an empty loop', '§<p>{#each all as one}{one}{:else}→None{/each}</p>', 'None'],
  [
    'a promise',
    file(
      '{#await get() then { a }}§<p>{@html a}</p>{/await}',
      `const get = async () => ({ a: '→Tea' })`,
    ),
    'Tea',
  ],
  ["a handler's value", file(`§<p on:click={() => (a = '→Done')}>{a}</p>`, 'let a'), 'Done'],
  [
    'both scripts',
    `<script context="module">export const a = '→Tea'</script>${file('§<p>{b}</p>', '$: b = a')}`,
    'Tea',
  ],
  [
    'a store',
    {
      'App.svelte': file('§<p>{$name}</p>', `import { name } from './store'`),
      'store.js': `const user = writable({ a: '→Ann', b: 'Ann' }); export const name = derived(user, ($user) => $user.a)`,
    },
    'Ann',
  ],
  [
    'a context, through helpers',
    {
      'shop.js': `export const setShop = (shop) => setContext('shop', shop); export const getShop = () => getContext('shop')`,
      'App.svelte': '②<Outer />',
      'Outer.svelte': file(
        '①<Inner />',
        `import { setShop } from './shop'; setShop({ a: '→Tea' }); setContext('cart', { a: 'Tea' })`,
      ),
      'Inner.svelte': file(
        '§<p>{a}</p>',
        `import { getShop } from './shop'; const { a } = getShop()`,
      ),
    },
    'Tea',
    { files: ['Inner.svelte', 'Outer.svelte'] },
  ],
  ['export let', calling('①<Box a="→Go" />', file('§<p>{a}</p>', `export let a = 'Go'`)), 'Go'],
  ['a default', calling('①<Box />', file('§<p>{a}</p>', `export let a = '→Go'`)), 'Go'],
  [
    '$$restProps',
    calling('①<Box alt="→Logo" />', '§<img {...$$restProps}>'),
    'Logo',
    { attribute: 'alt' },
  ],
  ['a slot', calling('①<Box>→Body</Box>', '§<p><slot>Body</slot></p>'), 'Body'],
  ["a slot's fallback", calling('①<Box />', '§<p><slot>→Body</slot></p>'), 'Body'],
  [
    'a named slot',
    calling(
      '①<Box>Head<svelte:fragment slot="top">→Head</svelte:fragment></Box>',
      '§<h1><slot name="top" /></h1><slot />',
    ),
    'Head',
  ],
  ['let:', calling('①<Box let:a={c}>§<b>{c}</b></Box>', '<slot a="→Tea" b="Tea" />'), 'Tea'],
  [
    'a component without an element',
    calling(
      '§<p><Box a="Ann" /></p>',
      file('→Hello {a}<style>b { top: 0 }</style>', 'export let a'),
    ),
    'Hello Ann',
  ],
  ['a dynamic element', '§<svelte:element this={level}>→Head</svelte:element>', 'Head'],
  [
    'a dynamic component',
    calling('①<svelte:component this={Box}>→Body</svelte:component>', '§<p><slot /></p>'),
    'Body',
  ],
  [
    "a page's data",
    {
      'src/routes/+layout.server.ts': `export const load = () => ({ site: '→Shop', id: 'Shop' })`,
      'src/routes/a/+page.svelte': file('§<p>{data.site} {data.name}</p>', 'export let data'),
      'src/routes/a/+page.server.ts': `export const load = () => ({ a: 'Tea' })`,
      'src/routes/a/+page.ts': `export async function load({ data }) { return { name: data.a } }`,
    },
    'Shop Tea',
  ],
];

const IN_SVELTE_5: Row[] = [
  [
    'runes',
    file(
      '§<p>{c}</p>',
      `let a = $state({ x: '→Tea', y: 'Tea' }); const b = $derived(a.x); const c = $derived.by(() => b)`,
    ),
    'Tea',
  ],
  [
    'a bindable default',
    calling('①<Box />', file('§<p>{a}</p>', `let { a = $bindable('→Go') } = $props()`)),
    'Go',
  ],
  [
    'a dotted tag, through index files',
    {
      'App.svelte': file('①<Card.Head>→Sales</Card.Head>', `import * as Card from './ui'`),
      'ui/index.ts': `export * from './card'`,
      'ui/card.ts': `import Title from './title.svelte'; export { Title as Head }`,
      'ui/title.svelte': file('§<p>{@render children?.()}</p>', 'let { children } = $props()'),
    },
    'Sales',
  ],
  [
    "children that a rest hands to a library's component",
    calling('②<Box>→Open</Box>', file('§①<Lib.Root {...rest} />', 'let { a, ...rest } = $props()')),
    'Open',
  ],
  [
    'a snippet of the file',
    file(`{#snippet row(a: string, b)}§<p>{b}</p>{/snippet}{@render row('Tea', '→Tea')}`),
    'Tea',
  ],
  [
    'a value in a raw snippet',
    file(
      `§<td>{@render row({ a: '→Tea', b: 'Tea' })}</td>`,
      'const row = createRawSnippet((get) => ({ render: () => `<b title="${get().b}">${get().a}</b>` }))',
    ),
    'Tea',
    { exact: false, isOwn: false },
  ],
  [
    'a snippet as a prop',
    calling(
      '①<Box>Head{#snippet top()}→Head{/snippet}</Box>',
      file('§<p>{@render props.top()}</p>', 'const props = $props()'),
    ),
    'Head',
  ],
  [
    "what a component passes to its caller's snippet",
    calling(
      '①<Box>{#snippet row({ a })}§<b>{a}</b>{/snippet}</Box>',
      file(`{@render row({ a: '→Tea', b: 'Tea' })}`, 'let { row } = $props()'),
    ),
    'Tea',
  ],
];

describe.each([
  ['svelte4', IN_BOTH],
  ['svelte', [...IN_BOTH, ...IN_SVELTE_5]],
])('%s', (name, rows) => {
  const installed = {
    'node_modules/svelte/compiler.js': `module.exports = require(${JSON.stringify(resolveFrom(import.meta.url, `${name}/compiler`))});`,
  };
  test.each(rows)('%s', (_, files, text, more = {}) => {
    const own = typeof files === 'string' ? { 'App.svelte': files } : files;
    const { found, expected } = locate({ ...installed, ...own }, text, more);
    expect(found).toEqual(expected);
  });
});

test('words have the range and the form in which an edit must write them', () => {
  const code = file(`§<p title='é &lt; {"b"}'>\n é &amp; f\n{'g'}</p>`, 'const h = `i`');
  const { flow } = locate({ 'App.svelte': code }, 'é & f g').matches[0]!.words;
  expect(
    flow.words.map(({ start, end, form, inMarkup }) => [
      flow.code.slice(start, end),
      form,
      !!inMarkup,
    ]),
  ).toEqual([
    ['i', 'literal', false],
    ['é &lt; ', 'attribute', false],
    ['b', 'literal', true],
    ['é &amp; f', 'content', false],
    ['g', 'literal', true],
  ]);
});
