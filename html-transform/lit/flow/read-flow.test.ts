import { expect, test } from '@jest/globals';
import { checkNotHtml } from '../../../source/edit/as-html.ts';
import { locateClasses } from '../../../source/edit/classes.ts';
import { applyText } from '../../../source/edit/words.ts';
import { useWords } from '../../../test-fixtures/support/words.ts';

const locate = useWords();

type Files = Record<string, string>;
type Row = [name: string, files: Files, text: string, more?: object];

const IMPORTS = `import { html, LitElement } from 'lit';
  import { customElement, property as prop, state } from 'lit/decorators.js';
  import { choose } from 'lit/directives/choose.js';
  import { classMap } from 'lit/directives/class-map.js';
  import { ifDefined } from 'lit/directives/if-defined.js';
  import { repeat as each } from 'lit/directives/repeat.js';
  import { unsafeHTML } from 'lit/directives/unsafe-html.js';
  import { when } from 'lit/directives/when.js';
  import { msg, str } from '@lit/localize';\n`;

const element = (name: string, template: string, body = '') =>
  `${IMPORTS}@customElement('my-${name.toLowerCase()}') export class ${name} extends LitElement {
    ${body}\n render() { return html\`${template}\`; } }\n`;

const page = (template: string, body = '', above = ''): Files => ({
  'page.ts': above + element('Page', template, body),
});

/** The element `my-card`, which a page calls. */
const card = (call: string, template: string, body = ''): Files => ({
  ...page(call),
  'card.ts': element('Card', template, body),
});

const ROWS: Row[] = [
  ["a tag's text", page('§<p>\n  →Tea &amp; cake\n</p><p>Tea &amp; cake</p>'), 'Tea & cake'],
  ['a text with escapes', page('§<p>\\n\\t→\\`Tea\\u0021\\n</p>'), '`Tea!'],
  ['a text beside a value', page('§<p>→Hello ${this.user.name}!</p>'), 'Hello Ann!'],
  ['a text after a comment', page('§<p><!-- ${"Tea"} -->→Tea</p>'), 'Tea'],
  ['a branch', page('§<p>${on ? "Stop" : "→Start"}</p>'), 'Start'],
  ['a template in a template', page('§<p>${on ? html`→Tea` : html`<b>Tea</b>`}</p>'), 'Tea'],
  ['an implied parent', page('<table><tr>§<td>→Tea<td>Tea</table>'), 'Tea'],
  ['an attribute', page('§<input title="Find" alt=→Find>'), 'Find', { attribute: 'alt' }],
  ['a bound one', page('§<img alt=${ifDefined("→Find")}/>'), 'Find', { attribute: 'alt' }],
  ['a piece of one', page('§<a title="→Find ${x}"></a>'), 'Find it', { attribute: 'title' }],
  ['textContent', page('§<p .textContent=${"→Tea"}></p>'), 'Tea'],
  ['a field', page('§<p>${this.a}</p>', 'b = "Tea"; @state() accessor a = "→Tea";'), 'Tea'],
  ['a method', page('§<p>${this.#a("→Tea")}</p>', '#a(x) { return html`${x}`; }'), 'Tea'],
  ['what a handler assigns', page('§<p @click=${() => (this.a = "→Tea")}>${this.a}</p>'), 'Tea'],
  ['map', page('${this.all.map((x) => html`§<p>${x}</p>`)}', 'all = ["Pie", "→Tea"];'), 'Tea'],
  [
    'repeat, over imported data',
    {
      ...page(
        '${each(all, (x) => x.id, (x) => html`§<p>${x.name}</p>`)}',
        '',
        'import all from "./all.json";',
      ),
      'all.json': '[{ "id": "Tea", "name": "→Tea" }]',
    },
    'Tea',
  ],
  ['when', page('§<p>${when(a, () => "Pie", () => html`→Tea`)}</p>'), 'Tea'],
  ['choose', page('§<p>${choose(a, [["Tea", () => "→Tea"]])}</p>'), 'Tea'],
  ['a message', page('§<p>${msg(str`→Hello ${name}`)}</p>'), 'Hello Ann'],
  ['equal words', page('§<p>${on ? "↝Tea" : "↝Tea"}</p>'), 'Tea'],
  [
    'a property',
    card(
      '<my-card .name=${"Tea"}></my-card>①<my-card .name=${"→Tea"}></my-card>',
      '§<p>${this.name}</p>',
      '@prop() name = "Tea";',
    ),
    'Tea',
  ],
  [
    "a property's own attribute",
    card(
      '①<my-card title="Tea" full-name="→Tea"></my-card>',
      '§<p>${this.name}</p>',
      '@prop({ attribute: "full-name" }) name;',
    ),
    'Tea',
  ],
  [
    "a property's default",
    card('①<my-card></my-card>', '§<p>${this.a}</p>', '@prop() a = "→Tea";'),
    'Tea',
  ],
  [
    'a property with a setter',
    card(
      '①<my-card a="→Tea"></my-card>',
      '§<p>${this.a}</p>',
      '@prop() set a(x) { this.b = x; } get a() { return this.b; }',
    ),
    'Tea',
  ],
  [
    'static properties',
    card(
      '①<my-card fullname="→Tea"></my-card>',
      '§<p>${this.fullName}</p>',
      'static get properties() { return { fullName: {} }; }',
    ),
    'Tea',
  ],
  ['no property', card('①<my-card a="↝Tea"></my-card>', '§<p>${this.a}</p>', 'a;'), 'Tea'],
  [
    "a slot's content",
    card('①§<my-card title="Tea">→Tea</my-card>', '<slot></slot>'),
    'Tea',
    { isOwn: true },
  ],
  ["a slot's own text", page('§<p><slot>→Tea</slot></p>'), 'Tea', { exact: false, isOwn: false }],
  ["a library's element", page('①§<ui-field label="→Tea" name="Pie"></ui-field>'), 'Tea'],
  [
    'a template beside JSX',
    { 'a.jsx': `${IMPORTS}<div>{html\`§<p>\${a}</p>\`}</div>; const a = '→Tea';` },
    'Tea',
  ],
];

test.each(ROWS.map(([name, files, text, more]) => ({ name, files, text, more })))(
  'finds the words of $name',
  ({ files, text, more }) => {
    const { found, expected } = locate(files, text, more);
    expect(found).toEqual(expected);
  },
);

test('finds the strings of a class list', () => {
  const files = page('§<p class="card ${classMap({ open: a, shut: b })}" title="open"></p>');
  const { project, query } = locate(files, 'card open');
  expect(locateClasses(project, query).strings.map(({ value }) => value)).toEqual([
    'card ',
    'open',
  ]);
});

test("writes at a template's top in the template's syntax, also inside JSX", () => {
  const code = `${IMPORTS}html\`§<p>\${a}</p>\`; <i>{(a = html\`→Tea\`)}</i>; let a;`;
  const [match] = locate({ 'a.jsx': code }, 'Tea').matches;
  expect(applyText(match!, '`${x}`')).toContain('html`\\`$&#123;x&#125;\\``');
});

test('refuses markup in a string that an element puts into the page as HTML', () => {
  const template = '§<p>${this.a}</p>${unsafeHTML(this.a)}<p>${this.b}</p>';
  const check = (call: string, shown = template) => {
    const { project, matches } = locate(card(call, shown, '@prop() a; @prop() b;'), 'Tea');
    checkNotHtml(project, matches[0]!.words, '<b>Tea</b>');
  };
  expect(() => check('①<my-card a="Tea"></my-card>')).toThrow('card.ts puts this string');
  const other = template.replace('§', '').replace('<p>${this.b}', '§$&');
  expect(() => check('①<my-card b="Tea"></my-card>', other)).not.toThrow();
});
