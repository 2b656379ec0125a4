// What the inspector must find in the apps of the table, by their names.

import type { Change } from '../../../support/app.ts';
import { linesAtTop } from './parts.ts';

/** A file, and the text with which a tag starts there. */
export type Tag = [file: string, text: string];

/** Innermost first. A component with no tag has no site. */
type Chain = [name: string, site?: Tag][];

export interface Expected {
  selector: string;
  chain?: Chain;
  loc?: Tag;
  exact?: boolean;
  /** By the component's name. */
  details?: Record<string, { props: object; state?: unknown; instanceHas?: string }>;
  /** The code of a custom adapter. */
  adapter?: string;
}

/** Goes to `url`, clicks, and makes a change that lasts for this probe alone. */
export interface Probe {
  url?: string;
  click?: string;
  change?: Change;
  /** For a change that only a new server reads. */
  restarts?: boolean;
  /** For a change on which the server restarts by itself, which the page can miss. */
  reloads?: boolean;
  expected: Expected[];
}

const marked = (mark: string) => `[data-mark="${mark}"]`;
const calledIn =
  (file: string) =>
  (name: string, text = `<${name}`): Chain[number] => [name, [file, text]];
const card = (file: string, ...above: Chain) => ({
  mark: 'card',
  chain: [calledIn(file)('Card'), ...above],
});

const inShell = calledIn('web/src/babel/Shell.jsx');
const inShared = calledIn('web/components/Shared.js');
const inVue = calledIn('web/src/App.vue');
const reactCard = card('web/src/App.tsx', ['App', ['web/src/main.jsx', '<App']]);
const nextPage: Chain = [
  calledIn('web/app/(shop)/[slug]/page.jsx')('Shared'),
  ['Page'],
  ['Layout'],
];
const next: Picked[] = [
  {
    mark: 'button',
    chain: [inShared('Counter'), inShared('Card'), ...nextPage],
    defined: [
      ['web/app/(shop)/[slug]/page.jsx', 'async function Page'],
      ['web/app/layout.jsx', 'function Layout'],
    ],
  },
];
const bundled = [
  { mark: 'swc-child', chain: [inShell('Swc'), ['Shell']] as Chain },
  card('web/src/App.vue', ['App']),
];
const angularCard: Chain = [['Card', ['projects/shop/src/app.html', '<ui-card']], ['App']];

const angularApp: Tag = ['projects/shop/src/app.ts', '@Component'];
const angularPicks: Picked[] = [
  { mark: 'card-heading', chain: angularCard },
  {
    mark: 'route',
    chain: [['Page'], ['App']],
    defined: [['projects/shop/src/routes/(group)/[slug]/+page.ts', '@Component'], angularApp],
  },
];

interface Picked {
  mark: string;
  chain?: Chain;
  /** Where the links without a site are written: at a text, or at the top of a file. */
  defined?: (Tag | string)[];
}

/** Marks to click. The first is also opened. */
export const PICKS: Record<string, Picked[]> = {
  'vite-react': [reactCard],
  'vite-react-compiler': [reactCard],
  'vite-vue': [
    { ...card('web/src/App.vue', ['App']), defined: ['web/src/App.vue'] },
    { mark: 'root-2', chain: [inVue('MultiRoot'), ['App']] },
    { mark: 'slotted', chain: [inVue('SlotOnly'), ['App']] },
  ],
  'vite-svelte': [{ ...card('web/src/App.svelte', ['App']), defined: ['web/src/App.svelte'] }],
  'vite-lit': [
    {
      mark: 'item',
      chain: [
        ['UiCard', ['web/src/app.ts', '<ui-card']],
        ['ShopApp', ['web/src/main.js', '<shop-app']],
        ['main'],
      ],
    },
  ],
  'vite-solid': [{ mark: 'card', chain: [['Card', ['web/src/App.jsx', '<main']], ['App']] }],
  nuxt: [
    {
      ...card(
        'app/pages/[slug].vue',
        ['[slug]'],
        ['NuxtPage', ['app/app.vue', '<NuxtPage']],
        ['app'],
      ),
      defined: ['app/pages/[slug].vue', 'app/app.vue'],
    },
  ],
  sveltekit: [
    {
      ...card('src/routes/(group)/[slug]/+page.svelte', ['+page'], ['+layout']),
      defined: ['src/routes/(group)/[slug]/+page.svelte', 'src/routes/+layout.svelte'],
    },
  ],
  astro: [{ mark: 'react-hydrated' }],
  'pnpm-workspace': [{ mark: 'title' }],
  'angular-workspace': angularPicks,
  analog: angularPicks,
  webpack: bundled,
  rspack: bundled,
  esbuild: [reactCard],
  'next-turbopack': next,
  'next-webpack': next,
};

const REACT = 'web/probe/Probe.jsx';
const inReact = calledIn(REACT);
const reactRoot = calledIn('web/probe/main.jsx')('Probe');
const reactSites: Expected[] = [
  { selector: '#one', chain: [inReact('Other', '<Other id="one"'), reactRoot] },
  { selector: '#two', chain: [inReact('Other', '<Other id="two"'), reactRoot] },
  { selector: '#branch', chain: [inReact('Other', '<Other id="branch" title="after"'), reactRoot] },
  {
    selector: '#wrapped',
    chain: [
      inReact('Leaf'),
      inReact('WithRef', '<Forwarded'),
      inReact('Pure', '<Remembered'),
      inReact('Classy'),
      reactRoot,
    ],
    details: {
      Leaf: { props: { id: 'wrapped', count: 1 } },
      Probe: { props: {}, state: [1] },
    },
  },
];

/** Two calls on one line, of which the second is given the count. */
function twoLeaves(file: string): Expected[] {
  const leaf = (id: string): Chain => [calledIn(file)('Leaf', `<Leaf id="${id}"`), ['Probe']];
  return [
    { selector: '#one', chain: leaf('one') },
    { selector: '#two', chain: leaf('two'), details: { Leaf: { props: { id: 'two', count: 1 } } } },
  ];
}

const VUE = 'web/probe/Probe.vue';
const DRAWN = 'web/probe/Drawn.vue';
const inDrawn = calledIn(DRAWN);
const drawnRoot: Chain = [calledIn(VUE)('Drawn'), ['Probe']];
/** An element that a library drew for a tag, which is also its innermost link. */
const drawnFor = (selector: string, name: string, text: string, ...above: Chain): Expected => ({
  selector,
  loc: [DRAWN, text],
  exact: true,
  chain: [inDrawn(name, text), ...above, ...drawnRoot],
});
const vueDrawn: Expected[] = [
  drawnFor('#plain', 'KitButton', '<KitButton id="plain"'),
  drawnFor('#plain svg path', 'KitButton', '<KitButton id="plain"'),
  drawnFor('#cloned.trigger', 'KitButton', '<KitButton id="cloned"', inDrawn('AsChild')),
  drawnFor('#functional', 'Glyph', '<Glyph id="functional"'),
  drawnFor('#async', 'Later', '<Later'),
  drawnFor('body > #teleported', 'KitButton', '<KitButton id="teleported"'),
  drawnFor('#dynamic', 'Button3', '<component :is="KitButton"'),
  drawnFor('#hooked[title="heard"]', 'KitButton', '<KitButton id="hooked"'),
  drawnFor('#unhooked', 'KitButton', '<KitButton id="unhooked"'),
  drawnFor('#group', 'TransitionGroup', '<TransitionGroup id="group"'),
  drawnFor('#framed', 'Glyph', '<Glyph id="framed"', inDrawn('Frame')),
  drawnFor('#frame-title', 'Frame', '<Frame'),
  { selector: '#tag', loc: [DRAWN, '<component is="h2"'], exact: true, chain: drawnRoot },
  { selector: '#html u', loc: [DRAWN, '<div id="html"'], exact: false, chain: drawnRoot },
  // The user's own `h()` has no site, and the library around it didn't draw it.
  { ...drawnFor('#by-hand', 'Frame', '<Frame'), exact: false },
];

const SVELTE = 'web/probe/Probe.svelte';
const inSvelte = calledIn(SVELTE);
const KIT_PAGE = 'src/routes/(group)/[slug]/+page.svelte';
const chip = (id: string) => `<Card><i id="${id}"></i></Card>`;
const onProbePage = (expected: Expected[]) => ({ url: '/probe.html', click: '#more', expected });
const afterMove = (file: string, expected: Expected[]) => ({
  change: { file, from: /<p>/, to: '<hr />\n<p title="moved">' },
  expected: expected.map((each) => ({ ...each, selector: `main:has(hr) ${each.selector}` })),
});
const underDevtool = (devtool: string, ...expected: Expected[]): Probe => ({
  change: { file: 'web/common.mjs', from: "'source-map'", to: `'${devtool}'` },
  restarts: true,
  expected: [{ selector: marked('swc-child'), chain: bundled[0]!.chain }, ...expected],
});
const inTwice = calledIn('web/src/swc/Swc.tsx');
const secondWord = (word: Chain[number]) => ({
  selector: `${marked('word')}:last-child`,
  chain: [word, ...bundled[0]!.chain],
});

const LEGACY = 'web/pages/legacy/[id].jsx';
const inBrowser = (selector: string): Expected[] => [
  {
    selector,
    chain: [inShared('Counter'), inShared('Card'), calledIn(LEGACY)('Shared'), ['Legacy']],
  },
];
const nextProbes: Record<string, Probe> = {
  'gives the sites of calls made in the browser': {
    url: '/base/legacy/1',
    expected: inBrowser(marked('button')),
  },
  'follows calls that a hot update moves': {
    change: { file: 'web/components/Shared.js', from: '<Card>', to: '<hr />\n<Card>' },
    expected: inBrowser(`section:has(hr) ${marked('button')}`),
  },
  'gives each of like calls its own site after a hot update': {
    change: {
      file: 'web/components/Shared.js',
      from: '</Card>',
      to: '</Card>\n<Card>One</Card>\n<Card>Two</Card>',
    },
    expected: ['One', 'Two'].map((label, index) => ({
      selector: `${marked('shared')} > :nth-child(${index + 2})`,
      chain: [inShared('Card', `<Card>${label}`), calledIn(LEGACY)('Shared'), ['Legacy']],
    })),
  },
};

const kitProbes: Record<string, Probe> = {
  'gives each of like calls its own site after hydration': {
    change: {
      file: KIT_PAGE,
      from: '</main>',
      to: [
        '</main>',
        chip('a'),
        `<div>\n  ${chip('b')}\n</div>`,
        `<div>\n  ${chip('c')}\n</div>`,
      ].join('\n'),
    },
    reloads: true,
    expected: ['a', 'b', 'c'].map((id) => ({
      selector: `#${id}`,
      chain: [calledIn(KIT_PAGE)('Card', chip(id)), ['+page'], ['+layout']],
    })),
  },
};

export const PROBES: Record<string, Record<string, Probe>> = {
  'next-turbopack': nextProbes,
  'next-webpack': nextProbes,
  webpack: {
    'gives exact sites under a map of lines alone': underDevtool(
      'cheap-module-source-map',
      secondWord(inTwice('Word', '<Word text="two"')),
    ),
  },
  'vite-react': {
    'gives sites, current props and state': onProbePage(reactSites),
    "gives a class's instance": {
      expected: [
        {
          ...reactSites[3]!,
          details: {
            Classy: { props: { count: 1 }, state: { open: true }, instanceHas: 'updater' },
          },
        },
      ],
    },
    'follows calls that a hot update moves': {
      change: linesAtTop(REACT, '// A comment\n\n\n\n'),
      expected: reactSites.map(({ selector, chain }) => ({ selector, chain })),
    },
    'asks a custom adapter first': {
      expected: [
        {
          selector: '#more',
          adapter: `{ name: 'own', frames: (element) => [{
            name: 'Own', type: 1, instance: element, props: () => ({ id: element.id }),
            site: () => element.parentElement.dataset.loc,
          }] }`,
          chain: [inReact('Own', '<main')],
          details: { Own: { props: { id: 'more' } } },
        },
      ],
    },
  },
  'vite-vue': {
    'gives sites, current props and state': onProbePage([
      ...twoLeaves(VUE),
      {
        // The title lists the attributes that the component was given.
        selector: '#wrapped[title="id"]',
        chain: [calledIn('web/probe/Outer.vue')('Leaf'), calledIn(VUE)('Outer'), ['Probe']],
        details: { Probe: { props: {}, state: { count: 1 }, instanceHas: 'proxy' } },
      },
      { selector: '#lazy', chain: [calledIn(VUE)('Leaf', '<Lazy'), ['Probe']] },
    ]),
    'follows calls that a hot update moves': afterMove(VUE, twoLeaves(VUE)),
    'knows which tag made a library draw an element': { expected: vueDrawn },
    'follows those tags when lines come above them': {
      change: linesAtTop(DRAWN, '<!-- A comment -->\n\n'),
      expected: vueDrawn,
    },
  },
  'vite-svelte': {
    'gives sites and current props': onProbePage([
      ...twoLeaves(SVELTE),
      {
        selector: '#slotted',
        chain: [inSvelte('Box'), ['Probe']],
        details: { Box: { props: { size: 'big' } }, Probe: { props: {} } },
      },
      {
        selector: '#boxed',
        chain: [inSvelte('Leaf', '<Leaf id="boxed"'), inSvelte('Box'), ['Probe']],
        details: { Leaf: { props: { id: 'boxed', count: 1 } }, Box: { props: { size: 'big' } } },
      },
    ]),
    'tells like calls apart in a file with no element, whose script got shorter': {
      expected: [
        {
          selector: '#last',
          chain: [
            calledIn('web/probe/Outer.svelte')('Leaf', '<Leaf id="last"'),
            inSvelte('Outer'),
            ['Probe'],
          ],
        },
      ],
    },
    'follows calls that a hot update moves': afterMove(
      SVELTE,
      twoLeaves(SVELTE).map(({ selector, chain }) => ({ selector, chain })),
    ),
  },
  sveltekit: kitProbes,
  'sveltekit-2': kitProbes,
  'pnpm-workspace': {
    "leads from an MUI button to the user's tag, without components: true": {
      change: { file: 'apps/web/vite.config.js', from: 'components: true', to: '' },
      reloads: true,
      expected: [
        {
          selector: `${marked('mui-button')}:not([data-loc])`,
          loc: ['apps/web/src/App.jsx', '<Button'],
          chain: [
            calledIn('apps/web/src/App.jsx')('Button'),
            calledIn('apps/web/src/App.jsx')('Card'),
            calledIn('apps/web/src/main.jsx')('App'),
          ],
        },
      ],
    },
  },
  'angular-workspace': {
    'gives inputs as props': {
      change: {
        file: 'projects/shop/src/inline.ts',
        from: 'export class Banner {}',
        to: "export class Banner { size = input(2); }\nimport { input } from '@angular/core';",
      },
      expected: [
        {
          selector: marked('banner'),
          chain: [['Banner', ['projects/shop/src/app.html', '<app-banner']], ['App']],
          details: { Banner: { props: { size: 2 }, state: {} } },
        },
      ],
    },
    'gives state and the instance': {
      expected: [
        {
          selector: marked('card'),
          chain: angularCard,
          details: { App: { props: {}, state: { items: ['tea', 'milk'] }, instanceHas: 'items' } },
        },
      ],
    },
  },
};
