import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { build } from 'esbuild';
import type { Page } from 'playwright-core';
import { closePage } from '../../test-fixtures/support/close-page.ts';
import { checkout } from '../../test-fixtures/support/paths.ts';
import { useBrowser } from '../../test-fixtures/support/use-browser.ts';

const browser = useBrowser();
let page: Page;
let script: string;

beforeAll(async () => {
  const { outputFiles } = await build({
    entryPoints: [join(checkout, 'inspector/overlay/pick.ts')],
    bundle: true,
    write: false,
    globalName: 'pick',
  });
  script = outputFiles[0]!.text;
  page = await browser().newPage();
});
afterAll(() => closePage(page));

const STYLES = `body { margin: 0; font: 16px/20px monospace } p { margin: 0 }
  #card { position: relative; width: 200px; height: 100px; padding: 20px }
  .over { position: absolute; inset: 0 } .none { pointer-events: none }
  .stretched::after { content: ''; position: absolute; inset: 0 }
  .ghost { border: 0; background: none; padding: 20px }`;
const WORDS = '<p id="words">Words</p>';
const ON_WORDS = [30, 30];
const ON_PADDING = [230, 130];
const shadow = (html: string, light = '') =>
  `<div id="host"><template shadowrootmode="open"><style>${STYLES}</style>${html}</template>${light}</div>`;

async function show(html: string, css = ''): Promise<void> {
  await page.goto('about:blank');
  await page.setContent(
    `<!doctype html><style>${STYLES} ${css}</style><div id="card">${html}</div>`,
  );
  await page.addScriptTag({ content: script });
}
const idAt = (point: number[]) => page.evaluate(`pick.elementAt(${point.join()})?.id`);

describe.each(['', 'body { pointer-events: none }'])('with the page styled "%s"', (css) => {
  test.each([
    ['an empty link', '<a href="#" class="over"></a>'],
    ['a link with an empty child', '<a class="over"><div style="height: 100%"></div></a>'],
    [
      'a link with words for screen readers',
      '<a class="over"><span style="position: absolute; width: 1px; height: 1px; overflow: hidden">More</span></a>',
    ],
    ['a link with indented words', '<a class="over" style="text-indent: -9999px">More</a>'],
    ['a stretched link', '<a href="#" class="stretched">More</a>'],
    ['opacity 0', '<div style="opacity: 0"><b class="over" style="background: red">x</b></div>'],
    ['a fixed backdrop', '<div style="position: fixed; inset: 0; background: oklch(0 0 0 / 0)">'],
    [
      'an invisible input',
      '<input class="over" style="opacity: 0.001; width: 100%; height: 100%">',
    ],
    ['a layer for toasts', '<div class="over none"></div>'],
    [
      'a clear shape',
      '<svg class="over"><rect width="300" height="150" fill="transparent"/></svg>',
    ],
    ['a cover in a shadow root', shadow('<a class="over"></a>')],
    ['our own host', '<locstamp-inspector class="over" style="background: red">'],
  ])('looks through %s', async (_, cover) => {
    await show(WORDS + cover, css);
    expect([await idAt(ON_WORDS), await idAt(ON_PADDING)]).toEqual(['words', 'card']);
  });

  test.each([
    ['a dimming backdrop', '<div id="it" class="over" style="background: #0003"></div>'],
    ['a blur', '<div id="it" class="over" style="backdrop-filter: blur(2px)"></div>'],
    ['text', '<div id="it" class="over" style="padding: 20px">Above</div>'],
    ['a border', '<div id="it" class="over" style="border: 40px solid"></div>'],
    ['a shape', '<svg class="over"><circle id="it" cx="30" cy="30" r="9"/></svg>'],
    ['a canvas', '<canvas id="it" class="over"></canvas>'],
    [
      'a pseudo-element',
      '<style>#it::after { background: #0003 }</style><a id="it" class="over stretched"></a>',
    ],
    [
      'a ghost button at its padding',
      '<button id="it" class="over ghost" style="padding: 50px; right: auto">x</button>',
    ],
    [
      'a backdrop under a clear wrapper',
      '<div id="it" class="over" style="background: #0003"></div><div class="over" style="padding: 60px"><p>Dialog</p></div>',
    ],
    [
      'a higher layer that comes first',
      '<b id="it" class="over" style="z-index: 2; background: red"></b><b class="over" style="background: blue"></b>',
    ],
  ])('picks %s over the words', async (_, above) => {
    await show(WORDS + above, css);
    expect(await idAt(ON_WORDS)).toBe('it');
  });

  test.each([
    ['a container at its padding', '<div id="it" style="padding: 20px"><p>x</p></div>'],
    ['an empty spacer', '<div id="it" style="height: 50px"></div>'],
    ['a disabled button', '<button id="it" class="ghost none" disabled>x</button>'],
    ['a stretched link on its words', '<a id="it" class="stretched">More</a>'],
    ['inert words', '<div inert><p id="it">Words</p></div>'],
    [
      'a custom control under its input',
      '<span id="it" class="over" style="border: 1px solid"></span><input type="checkbox" class="over" style="appearance: none; width: 99px; height: 99px">',
    ],
    ['words beside a border', '<p id="it">Words</p><b class="over" style="border: 2px solid"></b>'],
    [
      'words beside a badge',
      '<style>a::after { content: "!"; position: absolute; right: 0 }</style><p id="it">Words</p><a class="over"></a>',
    ],
    ['covered words in a shadow root', shadow('<p id="it">Words</p><a class="over"></a>')],
    ['a shadow root under a cover', `${shadow('<p id="it">Words</p>')}<a class="over"></a>`],
    [
      'a slotted element under a cover',
      shadow(
        '<div style="background: red"><slot></slot></div><a class="over"></a>',
        '<p id="it">Words</p>',
      ),
    ],
  ])('picks %s', async (_, html) => {
    await show(html, css);
    expect(await idAt(ON_WORDS)).toBe('it');
  });
});

const FIELD = '<div style="position: relative"><input id="field" style="height: 40px"></div>';
const label = (style: string) =>
  `<label id="label" class="none" style="position: absolute; ${style}">Name</label>`;

test.each([
  ['a label that is raised over its field', label('z-index: 1') + FIELD, 'label'],
  ['a label that follows its field', FIELD + label('top: 20px'), 'label'],
  ['a field that lies over its label', label('') + FIELD, 'field'],
  [
    'a field over a layer that keeps its z-index to itself',
    `<div class="none" style="isolation: isolate">${label('z-index: 9')}</div>${FIELD}`,
    'field',
  ],
  ['a field under a tint', `${FIELD}<div class="over none" style="background: #0002">`, 'field'],
])('beside what takes no pointer, picks %s', async (_, html, id) => {
  await show(html);
  expect(await idAt(ON_WORDS)).toBe(id);
});

test('slotted words are their host’s', async () => {
  await show(shadow('<p id="inner" style="background: red"><slot></slot></p>', 'Words'));
  expect([await idAt(ON_WORDS), await idAt([200, 30])]).toEqual(['host', 'inner']);
});

test.each([
  ['#0003', 'dialog'],
  ['none', 'words'],
])('behind a modal dialog whose backdrop is %s, picks the %s', async (background, id) => {
  await show(`${WORDS}<dialog id="dialog">x</dialog>`, `::backdrop { background: ${background} }`);
  await page.evaluate('dialog.showModal()');
  expect(await idAt(ON_WORDS)).toBe(id);
});

test('picks in a frame that lies over other elements and takes no pointer', async () => {
  await show(
    `${WORDS}<iframe class="over" srcdoc="<h1 id=framed>Framed</h1>"></iframe>`,
    'iframe { pointer-events: none !important }',
  );
  expect(await idAt(ON_WORDS)).toBe('framed');
  expect(await page.evaluate('document.adoptedStyleSheets.length')).toBe(0);
});

test('among 10,000 elements, measures only those at the point', async () => {
  await show(`${'<p id="row">Words</p>'.repeat(10_000)}<a class="over"></a>`);
  await page.evaluate(`window.calls = 0;
    for (const [owner, name] of [[Element.prototype, 'getBoundingClientRect'], [window, 'getComputedStyle']]) {
      const original = owner[name];
      owner[name] = function (...given) { calls++; return original.apply(this, given); };
    }`);
  expect([await idAt(ON_WORDS), await idAt([200, 30])]).toEqual(['row', 'row']);
  expect(await page.evaluate('calls')).toBeLessThan(200);
});

test.each([
  ['a column', 'p { margin-bottom: 20px }'],
  ['a grid', '#card { display: grid; grid: auto-flow 20px / 60px 60px; gap: 20px }'],
])(
  'in a gap of %s of 10,000, measures few, and still finds a row that takes no pointer',
  async (_, css) => {
    const rows = '<p>Words</p>'.repeat(5000);
    await show(`${rows}<p id="it" class="none">Words</p>${rows}`, `${css} #card { height: auto }`);
    await page.evaluate(`scrollTo(0, it.getBoundingClientRect().top - 20);
    window.calls = 0;
    const measure = Element.prototype.getBoundingClientRect;
    Element.prototype.getBoundingClientRect = function () { calls++; return measure.call(this); }; 0`);
    expect(await idAt([30, 50])).toBe('card');
    expect(await page.evaluate('calls')).toBeLessThan(1000);
    expect(await idAt(ON_WORDS)).toBe('it');
  },
);

test('in a long list that runs upward, finds a row that takes no pointer', async () => {
  const rows = '<p>Words</p>'.repeat(500);
  const css = '#card { height: auto; display: flex; flex-direction: column-reverse }';
  await show(`${rows}<p id="it" class="none">Words</p>${rows.repeat(3)}`, css);
  await page.evaluate('scrollTo(0, it.getBoundingClientRect().top - 20)');
  expect(await idAt(ON_WORDS)).toBe('it');
});
