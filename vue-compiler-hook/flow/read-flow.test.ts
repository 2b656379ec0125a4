import { expect, test } from '@jest/globals';
import { useWords } from '../../test-fixtures/support/words.ts';

const locate = useWords();

const sfc = (template: string, setup = '') =>
  `<script setup lang="ts">${setup}</script>\n<template>${template}</template>`;
const classic = (template: string, options: string) =>
  `<template>${template}</template>\n<script>export default ${options}</script>`;
/** `App.vue` calls `TheBox.vue`. */
const calling = (call: string, box: string, setup = '') => ({
  'App.vue': sfc(call, `import Box from './TheBox.vue'; ${setup}`),
  'TheBox.vue': box,
});
const stored = (store: string, template: string, setup: string) => ({
  'store.ts': `export const useShop = defineStore('shop', ${store});`,
  'App.vue': sfc(template, `import { useShop } from './store'; ${setup}`),
});

type Row = [name: string, files: string | Record<string, string>, text: string, more?: object];

const ROWS: Row[] = [
  ['a text', sfc('§<p>\n  →Tea &amp; cake <b>Tea &amp; cake</b></p>'), 'Tea & cake'],
  ['a piece', sfc('§<p>Hello {{ user.name }}→, welcome</p>'), 'Hello Ann, welcome', { at: 12 }],
  ['a literal with an entity', sfc(`§<p>{{ on ? 'Off' : '→A &amp; B' }}</p>`), 'A & B'],
  [
    'an attribute',
    sfc(`§<input title="Find" placeholder='→Find'>`),
    'Find',
    { attribute: 'placeholder' },
  ],
  ['a shorthand', sfc('§<img :alt>', `const alt = '→Logo'`), 'Logo', { attribute: 'alt' }],
  [
    'an object of attributes',
    sfc('§<img v-bind="all">', `const all = { title: 'Logo', alt: '→Logo' }`),
    'Logo',
    { attribute: 'alt' },
  ],
  [
    'branches',
    sfc('§<p><template v-if="a">One</template><template v-else>→Two</template></p>'),
    'Two',
  ],
  ['v-text', sfc('§<p v-text="word" />', `const word = ref('→Hi')`), 'Hi'],
  ["a handler's value", sfc(`§<p @click="a = '→Done'">{{ a }}</p>`, `const a = ref('')`), 'Done'],
  [
    'a loop',
    sfc(
      '§<li v-for="({ title }, index) in shown">{{ title }}</li>',
      `const all = ref([{ id: 'Home', title: '→Home' }]); const shown = computed(() => all.value.filter(Boolean))`,
    ),
    'Home',
  ],
  ['a loop over a number', sfc('§<li v-for="n of 3">→Step {{ n }}</li>'), 'Step 2'],
  [
    'a typed prop, in kebab case',
    calling(
      '<Box sub-title="Sales" />①<box title="Sales" sub-title="→Sales" />',
      sfc('§<p>{{ subTitle }}</p>', 'defineProps<Props>()'),
    ),
    'Sales',
  ],
  [
    'withDefaults',
    calling(
      '①<Box />',
      sfc('§<p>{{ p.a }}</p>', `const p = withDefaults(defineProps<P>(), { a: '→Save' })`),
    ),
    'Save',
  ],
  [
    'a prop before its default',
    calling(
      '①<Box a="→Save" />',
      sfc('§<p>{{ a }}</p>', `const { a = 'Save' } = defineProps(['a'])`),
    ),
    'Save',
  ],
  [
    'a model',
    calling(
      '①<Box v-model="word" />',
      sfc('§<p>{{ model }}</p>', 'const model = defineModel()'),
      `const word = ref('→Tea')`,
    ),
    'Tea',
  ],
  [
    'toRefs',
    calling(
      '①<Box a="→Tea" b="Tea" />',
      sfc(
        '§<p>{{ c }}</p>',
        `const { a } = toRefs(defineProps(['a', 'b'])); const c = computed(() => a.value)`,
      ),
    ),
    'Tea',
  ],
  [
    'an attribute that falls through',
    calling('①<Box placeholder="→Find" />', sfc('§<input>')),
    'Find',
    { attribute: 'placeholder' },
  ],
  [
    'no attribute that is told not to',
    calling(
      '①<Box placeholder="Find" />',
      sfc('§<input placeholder="→Find">', 'defineOptions({ inheritAttrs: false })'),
    ),
    'Find',
    { attribute: 'placeholder' },
  ],
  [
    '$attrs',
    calling('①<Box placeholder="→Find" />', sfc('<p>§<input v-bind="$attrs"></p>')),
    'Find',
    { attribute: 'placeholder' },
  ],
  ['a slot', calling('①<Box>→Body</Box>', sfc('§<p><slot>Body</slot></p>')), 'Body'],
  ["a slot's fallback", calling('①<Box />', sfc('§<p><slot>→Body</slot></p>')), 'Body'],
  [
    'a named slot',
    calling(
      '①<Box>Head<template #top>→Head</template></Box>',
      sfc('§<h1><slot name="top" /></h1><slot />'),
    ),
    'Head',
  ],
  [
    'a scoped slot',
    calling('①<Box v-slot="{ a }">{{ a }}</Box>', sfc('§<p><slot a="→Tea" b="Tea" /></p>')),
    'Tea',
  ],
  [
    'a tag in a scoped slot',
    calling(
      '①<Box><template #row="{ row }">§<b>{{ row.name }}</b></template></Box>',
      sfc('<slot v-for="row in rows" name="row" :row />', `const rows = [{ name: '→Ann' }]`),
    ),
    'Ann',
  ],
  [
    'a component without an element',
    calling('§<p><Box a="→Tea" b="Tea" /></p>', sfc('{{ a }}', `defineProps(['a', 'b'])`)),
    'Tea',
  ],
  ['a dynamic tag', sfc('§<component :is="level">→Head</component>'), 'Head'],
  ["a library's prop", sfc('§①<va-input name="x" label="→Email" />'), 'Email'],
  [
    "a list that a library's helper defines",
    sfc(
      '§①<VaTable :columns />',
      `const columns = defineColumns([{ label: '→Name', key: 'Name' }])`,
    ),
    'Name',
  ],
  ["one child of a library's", sfc('§①<va-chips>One {{ a }} →Two</va-chips>'), 'Two'],
  [
    "a library's scoped slot",
    sfc(
      '①<VaTable :items="rows"><template #cell(name)="{ rowData }">§<b>{{ rowData.name }}</b></template></VaTable>',
      `const rows = [{ name: '→Ann', id: 'Ann' }]`,
    ),
    'Ann',
  ],
  [
    'data, computed and methods',
    classic(
      '§<p>{{ show() }}</p>',
      `defineComponent({ data: () => ({ a: '→Tea', b: 'Tea' }), computed: { c() { return this.a } }, methods: { show() { return this.c } } })`,
    ),
    'Tea',
  ],
  [
    'what a method assigns',
    classic('§<p>{{ a }}</p>', `{ data: () => ({ a: '' }), mounted() { this.a = '→Ready' } }`),
    'Ready',
  ],
  [
    'the default of an option',
    classic('§<p>{{ all[0] }}</p>', `{ props: { all: { default: () => ['→Tea', 'Tea'] } } }`),
    'Tea',
  ],
  [
    'setup',
    calling(
      '①<Box a="→Tea" />',
      classic('§<p>{{ b }}</p>', `{ props: ['a'], setup: (props) => ({ b: props.a }) }`),
    ),
    'Tea',
  ],
  [
    'a JSX block',
    calling(
      '①<Box a="→Tea" />',
      `<script lang="tsx">export default defineComponent({ setup: (props) => () => §<p>{props.a}</p> })</script>`,
    ),
    'Tea',
  ],
  [
    'a template in a file of its own',
    {
      'App.vue': `<template src="./app.html" /><script>export default { data: () => ({ a: '→Tea' }) }</script>`,
      'app.html': '<div>§<p>{{ a }}</p></div>',
    },
    'Tea',
  ],
  ['a template that no component names', { 'app.html': '§<p>{{ "→Tea" }}</p>' }, 'Tea'],
  [
    'a store of options',
    stored(
      `{ state: () => ({ a: '→Tea', b: 'Tea' }), getters: { c: (state) => state.a, d() { return this.c } } }`,
      '§<p>{{ shop.d }}</p>',
      'const shop = useShop()',
    ),
    'Tea',
  ],
  [
    'a store with a setup',
    stored(
      `() => { const a = ref('→Tea'); return { a, b: 'Tea' } }`,
      '§<p>{{ c }}</p>',
      'const { a } = storeToRefs(useShop()); const c = computed({ get: () => a.value })',
    ),
    'Tea',
  ],
];

test.each(ROWS)('%s', (_, files, text, more = {}) => {
  const { found, expected } = locate(
    typeof files === 'string' ? { 'App.vue': files } : files,
    text,
    more,
  );
  expect(found).toEqual(expected);
});

test('words have the range and the form in which an edit must write them', () => {
  const code = sfc(`§<p title='é &lt;' :a="'b'">\n é &amp; f\n{{ "g" }}</p>`, 'const h = `i`');
  const { flow } = locate({ 'App.vue': code }, 'é & f g').matches[0]!.words;
  expect(
    flow.words.map(({ start, end, form, inMarkup }) => [
      flow.code.slice(start, end),
      form,
      !!inMarkup,
    ]),
  ).toEqual([
    ['i', 'literal', false],
    ['é &lt;', 'attribute', false],
    ['b', 'literal', true],
    ['é &amp; f', 'content', false],
    ['g', 'literal', true],
  ]);
});
