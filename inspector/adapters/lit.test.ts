import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import type { Page } from 'playwright-core';
import { pin, useOverlayPages } from '../../test-fixtures/support/overlay-page.ts';
import { checkout } from '../../test-fixtures/support/paths.ts';
import { eventually } from '../../test-fixtures/support/wait.ts';

const open = useOverlayPages();

const LIBRARY = `
import { html, LitElement, render } from 'lit';
customElements.define('lib-icon', class t extends LitElement {
  render() { return html\`<i id="deep">*</i>\`; }
});
customElements.define('lib-button', class n extends LitElement {
  static properties = { label: {} };
  render() { return html\`<button><lib-icon></lib-icon><span id="label">\${this.label}</span><slot></slot></button>\`; }
});
customElements.define('lib-light', class extends LitElement {
  createRenderRoot() { return this; }
  render() { return html\`<u id="light">Light</u>\`; }
});
customElements.define('lib-plain', class extends HTMLElement {
  static observedAttributes = ['tone'];
  connectedCallback() { render(html\`<s id="plain">Plain</s>\`, this.attachShadow({ mode: 'open' })); }
});`;

const ELEMENTS = `
import { html, LitElement } from 'lit';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import 'library';
class Frame extends LitElement {
  render() { return html\`<section><slot></slot></section>\`; }
}
class Card extends LitElement {
  static properties = { heading: {}, isOpen: { state: true } };
  constructor() { super(); this.isOpen = true; }
  render() {
    return html\`<h2 id="heading">\${this.heading}</h2>At the top<my-frame><slot></slot></my-frame>
      <slot id="fallback" name="foot">No foot</slot>\${unsafeHTML('<q id="raw">Raw</q>')}\`;
  }
}
class Shop extends LitElement {
  render() {
    return html\`<my-card id="card" heading="Teas"><p id="slotted">Assam</p>Bare</my-card>
      <lib-button label="Buy"></lib-button><lib-plain tone="low"></lib-plain>
      <lib-light>\${unsafeHTML('<b id="given">Given</b>')}<!-- The end --></lib-light>
      <my-fancy title="Fancy"></my-fancy>\`;
  }
}
class Plain extends LitElement {
  static properties = { title: {} };
  render() { return html\`<h3 id="inherited">\${this.title}</h3>\`; }
}
customElements.define('my-fancy', class Fancy extends Plain {});
customElements.define('my-frame', Frame);
customElements.define('my-card', Card);
customElements.define('my-shop', Shop);`;

const FILES = {
  'node_modules/library/index.js': LIBRARY,
  'elements.ts': ELEMENTS,
  'App.jsx': `import './elements.ts';\nexport function App() { return <main><my-shop id="shop" /></main>; }`,
};

/** As a router does it, with no tag. */
const WITHOUT_REACT = {
  ...FILES,
  'main.jsx': `import './elements.ts';
    window.inspector = require(${JSON.stringify(join(checkout, 'inspector/index.ts'))});
    document.querySelector('#app').append(document.createElement('my-shop'));`,
};

type Place = { file: keyof typeof FILES; line: number; column: number } | null;

/** The first word that stands at a place. */
function wordAt(place: Place): string | undefined {
  const line = place && FILES[place.file]?.split('\n')[place.line - 1];
  return line?.slice(place!.column - 1).match(/^<?[\w-]+/)?.[0];
}

async function inspect(page: Page, selector: string) {
  const { loc, exact, chain } = await page.locator(selector).evaluate(async (element) => {
    const found = await (window as any).inspector.inspect(element);
    return JSON.parse(JSON.stringify(found));
  });
  const links = chain.map(
    ({ name, site, definition }: any) => `${name} ${wordAt(site ?? definition)}`,
  );
  return { place: `${wordAt(loc)}${exact ? '' : ' around'}`, links, chain };
}

const CARD = 'Card <my-card';
const ROWS: [selector: string, place: string, links: string[]][] = [
  ['#heading', '<h2', [CARD]],
  ['#card', '<my-card', [CARD]],
  ['#slotted', '<p', ['Frame <my-frame', CARD]],
  ['#raw', '<my-card around', [CARD]],
  ['#label', '<lib-button', ['lib-button <lib-button']],
  ['#deep', '<lib-button', ['lib-button <lib-button']],
  ['#light', '<lib-light', ['lib-light <lib-light']],
  ['#given', '<lib-light around', ['lib-light <lib-light']],
  ['#plain', '<lib-plain', ['lib-plain <lib-plain']],
];

async function expectRows(page: Page, outer: unknown[]): Promise<void> {
  for (const [selector, place, links] of ROWS)
    expect([selector, await inspect(page, selector)]).toMatchObject([
      selector,
      { place, links: [...links, ...outer] },
    ]);
}

test('gives a chain across shadow roots and slots, with props and state', async () => {
  const { page } = await open(WITHOUT_REACT);
  await expectRows(page, ['Shop class']);
  const [card] = (await inspect(page, '#heading')).chain;
  expect([card.props, card.state]).toEqual([{ heading: 'Teas' }, { isOpen: true }]);
  expect((await inspect(page, '#plain')).chain[0].props).toEqual({ tone: 'low' });
});

test.each(['plain', 'id'] as const)(
  "goes on into React's chain, with %s stamps",
  async (format) => {
    const { page } = await open(FILES, { format });
    await expectRows(page, ['Shop <my-shop', expect.stringMatching(/^App /)]);
  },
);

test('leads words to their place', async () => {
  const { page } = await open(WITHOUT_REACT);
  const wordsOf = (selector: string, node = 'element') =>
    page
      .locator(selector)
      .evaluate(new Function('element', `return inspector.locateText(${node})`) as any)
      .then((found: any) => wordAt(found.loc));
  const top = "element.shadowRoot.querySelector('h2').nextSibling";
  expect([
    await wordsOf('#heading'),
    await wordsOf('#slotted'),
    await wordsOf('#card'),
    await wordsOf('#card', top),
    await wordsOf('#fallback'),
    await wordsOf('#label'),
    await wordsOf('#inherited'),
    await wordsOf('#plain'),
  ]).toEqual(['Teas', 'Assam', 'Bare', 'At', 'No', 'Buy', 'Fancy', undefined]);
});

test('lets a person edit the words that a property brings', async () => {
  const { page, root } = await open(WITHOUT_REACT, { edit: true });
  await page.addStyleTag({ content: 'my-shop { display: block; width: 40px }' });
  const panel = await pin(page, '#heading');
  await panel.getByRole('button', { name: 'Edit text' }).click();
  await page.keyboard.type('`${a}` "b"\n');
  await eventually(async () =>
    expect(readFileSync(join(root, 'elements.ts'), 'utf8')).toBe(
      ELEMENTS.replace('Teas', () => '\\`$&#123;a&#125;\\` &quot;b&quot;'),
    ),
  );
});
