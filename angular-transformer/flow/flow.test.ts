import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { locateWords } from '../../source/text/locate.ts';
import { useWords } from '../../test-fixtures/support/words.ts';

const locate = useWords();

type Files = Record<string, string>;
type Row = [name: string, files: Files, text: string, more?: object];

const IMPORTS = `import { Component, Directive, inject, input, Input, model, Pipe } from '@angular/core';`;

const inline = (name: string, template: string, body = '') =>
  `@Component({ template: \`${template}\` }) export class ${name} { ${body} }\n`;

/** A component with its template in a file of its own. */
const page = (template: string, body = '', above = ''): Files => ({
  'page.html': template,
  'page.ts': `${IMPORTS} ${above}
    @Component({ templateUrl: './page.html' }) export class Page { ${body} }`,
});

/** The component `Card`, which a page calls. */
const card = (call: string, template: string, body = ''): Files => ({
  ...page(call),
  'card.ts': IMPORTS + inline('Card', template, body),
});

const ROWS: Row[] = [
  ["a tag's text", page('§<p>\n  →Tea &amp; cake\n</p><p>Tea &amp; cake</p>'), 'Tea & cake'],
  ['a text beside a value', page('§<p>→Hello {{ user.name }}!</p>', 'user: any;'), 'Hello Ann!'],
  ['a branch', page(`§<p>{{ on ? 'Stop' : '→Start' }}</p>`), 'Start'],
  ['a literal after an entity', page(`§<p>{{ a &amp;&amp; '→Start' }}</p>`), 'Start'],
  ['a template literal', page('§<p>{{ `→Page ${n} of` }}</p>'), 'Page 1 of'],
  ['an attribute', page('§<input title="Find" alt="→Find">'), 'Find', { attribute: 'alt' }],
  ['a bound attribute', page(`§<a [attr.title]="'→Find'"></a>`), 'Find', { attribute: 'title' }],
  ['a piece of one', page('§<a title="→Find {{ x }}"></a>'), 'Find it', { attribute: 'title' }],
  ['a field', page('§<p>{{ a }}</p>', `b = 'Tea'; a = '→Tea';`), 'Tea'],
  ['a getter', page('§<p>{{ this.a }}</p>', `get a() { return '→Tea'; }`), 'Tea'],
  ['a method', page(`§<p>{{ of(1) }}</p>`, `of(n) { return ['Tea', '→Tea'][1]; }`), 'Tea'],
  ['what a method assigns', page('§<p>{{ a?.b }}</p>', `go() { this.a = { b: '→Tea' }; }`), 'Tea'],
  ['what a handler assigns', page(`§<p (click)="a = '→Tea'">{{ a }}</p>`), 'Tea'],
  [
    'a signal',
    page(
      '@for (x of all(); track x) { §<p>{{ x }}</p> }',
      `a = signal([]); all = computed(() => this.a());
       go() { this.a.update((old) => [...old, '→Tea']); }`,
    ),
    'Tea',
  ],
  [
    'a list that many methods make from itself',
    page(
      '§<p *ngFor="let x of all()">{{ x.a }}</p>',
      `all = signal([{ a: '→Tea' }]);
       go() { ${'this.all.set(this.all().filter(Boolean));'.repeat(12)} }`,
    ),
    'Tea',
  ],
  [
    "an injected service's observable",
    {
      ...page(
        '§<p *ngIf="user | async as user">{{ user.name }}</p>',
        'user = inject(Users).all().pipe(take(1), map((all) => all[1]));',
        `import { Users } from './users';`,
      ),
      'users.ts': `export class Users { all() { return of([{ name: 'Ann' }, { name: '→Ann' }]); } }`,
    },
    'Ann',
  ],
  [
    "a constructor's service",
    page(
      '§<p>{{ a() }}</p>',
      'a = toSignal(this.menu.title); constructor(private menu: Menu) {}',
      `class Menu { title = new BehaviorSubject('→Tea'); }`,
    ),
    'Tea',
  ],
  [
    'an item of ngFor',
    page(
      '§<p *ngFor="let x of all | slice: 1; let i = index">{{ x.a }}</p>',
      `all = [{ a: '→Tea', b: 'Tea' }];`,
    ),
    'Tea',
  ],
  [
    'twins in a list, as candidates',
    page('§<p *ngFor="let x of all">{{ x }}</p>', `all = ['↝Tea', '↝Tea'];`),
    'Tea',
  ],
  [
    "the twin whose row has the running row's fields",
    page(
      '@for (x of all; track x) { §<p>{{ x.a }}</p> }',
      `all = [{ id: 1, a: 'Tea' }, { id: 2, a: '→Tea' }];`,
    ),
    'Tea',
    { rows: [{ id: '2', a: 'Tea' }] },
  ],
  [
    "a twin deep in a row of a library's table",
    page(
      '<table [dataSource]="all">§<td *matCellDef="let x">{{ x.a.b }}</td></table>',
      `all = new MatTableDataSource([{ id: 1, a: { b: '→Tea' } }, { id: 2, a: { b: 'Tea' } }]);`,
    ),
    'Tea',
    { rows: [{ id: '1' }] },
  ],
  [
    'a twin in a list within a list',
    page(
      '<div *ngFor="let x of all">§<p *ngFor="let y of x.all">{{ y.a }}</p></div>',
      `all = [{ id: 1, all: [{ a: 'Tea' }] }, { id: 2, all: [{ a: '→Tea' }] }];`,
    ),
    'Tea',
    { rows: [{ a: 'Tea' }, { id: '2' }] },
  ],
  [
    'a twin in the list that a library gives a view',
    page(
      `<p-dataview [value]="all"><ng-template #list let-some>
        §<p *ngFor="let x of some">{{ x.a }}</p></ng-template></p-dataview>`,
      `all = [{ id: 1, a: 'Tea' }, { id: 2, a: '→Tea' }];`,
    ),
    'Tea',
    { rows: [{ id: '2', a: 'Tea' }] },
  ],
  [
    'twins as candidates, once the running row has changed',
    page(
      '§<p *ngFor="let x of all">{{ x.a }}</p>',
      `all = [{ n: 1, a: '↝Tea' }, { n: 2, a: '↝Tea' }];`,
    ),
    'Tea',
    { rows: [{ n: '3', a: 'Tea' }] },
  ],
  [
    'twins as candidates, if the running row can be either',
    page(
      '§<p *ngFor="let x of all">{{ x.a }}</p>',
      `all = [{ n: 1, a: '↝Tea' }, { n: count(), a: '↝Tea' }];`,
    ),
    'Tea',
    { rows: [{ n: '1', a: 'Tea' }] },
  ],
  [
    'twins as candidates, if they are not read from the row',
    page(
      '§<p *ngFor="let x of all">{{ all[chosen].a }}</p>',
      `all = [{ n: 1, a: '↝Tea' }, { n: 2, a: '↝Tea' }]; chosen = 0;`,
    ),
    'Tea',
    { rows: [{ n: '2', a: 'Tea' }] },
  ],
  ['an alias of @if', page('@if (a; as b) { §<p>{{ b }}</p> }', `a = '→Tea'; b = 'Tea';`), 'Tea'],
  ['@let', page(`@let a = '→Tea'; §<p>{{ a }}</p>`, `a = 'Tea';`), 'Tea'],
  ['@switch', page('§<p>@switch (a) { @case (1) { Jam } @default { →Tea } }</p>'), 'Tea'],
  ['a case of a plural', page('§<p i18n>{n, plural, =0 {→No tea} other {Tea}}</p>'), 'No tea'],
  ['a container', page('§<p><ng-container *ngIf="a">→Tea</ng-container></p>'), 'Tea'],
  ['else', page('§<p><b *ngIf="a; else no"></b></p><ng-template #no>→Tea</ng-template>'), 'Tea'],
  ['a property that fills a tag', page(`§<p [textContent]="a"></p>`, `a = '→Tea';`), 'Tea'],
  ['$localize', page('§<p>{{ a }}</p>', 'a = $localize`:drink@@tea:→Tea`;'), 'Tea'],
  ['no place behind a case pipe', page(`§<p>{{ '↝Tea' | titlecase }}</p>`), 'Tea'],
  [
    "an outlet's context",
    page(`<ng-container *ngTemplateOutlet="row; context: { $implicit: '→Tea', b: 'Tea' }" />
      <ng-template #row let-a>§<p>{{ a }}</p></ng-template>`),
    'Tea',
  ],
  [
    "a row of a library's table",
    page(
      '<p-table [value]="rows"><ng-template #body let-row>§<td>{{ row.a }}</td></ng-template></p-table>',
      `rows = [{ a: '→Tea', b: 'Tea' }]; other = [{ a: 'Tea' }];`,
    ),
    'Tea',
  ],
  [
    "a row of Material's",
    page(
      `<table [dataSource]="rows"><ng-container matColumnDef="a">
        §<td *matCellDef="let row">{{ row.a }}</td></ng-container></table>`,
      `rows = new MatTableDataSource([{ a: '→Tea', b: 'Tea' }]);`,
    ),
    'Tea',
  ],
  [
    'what a directive draws',
    page('§<button pButton label="→Save" icon="Save"></button>'),
    'Save',
    { isOwn: false, exact: false },
  ],
  [
    "a library's input that a private field holds",
    page('①§<p-panel header="→warn" severity="warn" />'),
    'warn',
    { holders: ['_header', 'severity'] },
  ],
  ["a library's content", page('①§<button mat-button>→Save</button>'), 'Save'],
  ["a library's tab", page('①§<mat-tab-group><mat-tab label="→Tea" /></mat-tab-group>'), 'Tea'],
  ['@Input', card('①<app-card a="→Tea" />', '§<p>{{ a }}</p>', `@Input() a = 'Tea';`), 'Tea'],
  ['a default', card('①<app-card />', '§<p>{{ a() }}</p>', `a = input('→Tea');`), 'Tea'],
  ['an alias', card('①<app-card a="Tea" b="→Tea" />', '§<p>{{ a }}</p>', `@Input('b') a;`), 'Tea'],
  [
    "a signal's alias",
    card(
      `①<app-card a="Tea" [(b)]="'→Tea'" />`,
      '§<p>{{ a() }}</p>',
      `a = model.required({ alias: 'b' });`,
    ),
    'Tea',
  ],
  [
    'a setter',
    card('①<app-card a="→Tea" />', '§<p>{{ b }}</p>', '@Input() set a(a) { this.b = a; }'),
    'Tea',
  ],
  [
    'an inherited input',
    {
      ...page('①<app-card a="→Tea" />'),
      'base.ts': `${IMPORTS} @Directive() export class Base { a = input('Tea'); }`,
      'card.ts': `${IMPORTS} import { Base } from './base'; ${inline('Card extends Base', '§<p>{{ a() }}</p>')}`,
    },
    'Tea',
  ],
  [
    "what the user's own pipe gives",
    {
      'a.ts': `${IMPORTS}
        @Pipe({ name: 'drink' }) class Drink { transform(id) { return { t: '→Tea', u: 'Tea' }[id]; } }
        @Component({ imports: [Drink], template: \`§<p>{{ 't' | drink }}</p>\` }) class A {}`,
    },
    'Tea',
  ],
  ['projected text', card('①<app-card>→Tea</app-card>', '§<p><ng-content /></p>'), 'Tea'],
  [
    'selected text',
    card(
      '①<app-card>Tea<ng-container head>→Tea</ng-container></app-card>',
      '§<p><ng-content select="[head]" /></p>',
    ),
    'Tea',
  ],
  [
    "text that stands directly in a component's host",
    card('①§<app-card title="Tea" a="→Tea" />', '{{ a }}', '@Input() a;'),
    'Tea',
    { isOwn: true },
  ],
  [
    "text among a literal's escapes",
    { 'a.ts': `${IMPORTS} @Component({ template: '§<p>\\n →It\\'s tea\\n</p>' }) class A {}` },
    "It's tea",
  ],
  [
    'a string among them',
    {
      'a.ts': `${IMPORTS} @Component({ template: '§<p>{{ a ? \\'b\\' : \\'→Tea\\' }}</p>' }) class A {}`,
    },
    'Tea',
  ],
  ['the text of a template whose component is not known', { 'a.html': '§<p>→Tea</p>' }, 'Tea'],
];

/** Angular names a link by its class, and knows its file. */
function ask(files: Files, text: string, more?: object) {
  const { query } = locate(files, text, more);
  const chain = query.chain.map((link) =>
    link.name === 'app-card' ? { ...link, name: 'Card', file: 'card.ts' } : link,
  );
  return locate(files, text, { chain, ...more });
}

test.each(ROWS.map((row) => [row[0], row] as const))('finds %s', (_, [, files, text, more]) => {
  const { found, expected } = ask(files, text, more);
  expect(found).toEqual(expected);
});

test.each([
  [`'§<p>\\n It\\'s &lt;\\n</p>'`, "It's <", `It\\'s &lt;`, { form: 'content', inLiteral: "'" }],
  ['`§<p title="a &lt; {{ b }}"></p>`', 'a < b', 'a &lt; ', { form: 'attribute', inLiteral: '`' }],
  [
    `'§<p>{{ \\'Tea\\' }}</p>'`,
    'Tea',
    'Tea',
    { form: 'literal', quote: "'", inMarkup: true, inLiteral: "'" },
  ],
])('gives an edit the range and the syntax of %s', (template, text, written, syntax) => {
  const files = { 'a.ts': `${IMPORTS} @Component({ template: ${template} }) class A {}` };
  const attribute = syntax.form === 'attribute' ? 'title' : undefined;
  const { words } = locate(files, text, { attribute }).matches[0]!;
  expect(words.flow.code.slice(words.start, words.end)).toBe(written);
  expect(words).toMatchObject(syntax);
});

test('follows a component that calls itself to any depth', () => {
  const item = `${'{ a: `Tea`, all: ['.repeat(5)}{ a: '→Tea' }${'] }'.repeat(5)}`;
  const files = card(
    `②<app-card [item]="${item}" />`,
    '§<p>{{ item.a }}</p>①<app-card *ngFor="let each of item.all" [item]="each" />',
    '@Input() item;',
  );
  const [inner, outer] = ask(files, 'Tea').query.chain;
  const { found, expected } = ask(files, 'Tea', { chain: [...Array(5).fill(inner), outer] });
  expect(found).toEqual(expected);
});

test('reads a template anew when its component changes', () => {
  const { project, query } = locate(page('§<p>{{ a }}</p>', `a = 'Tea';`), 'Tea');
  writeFileSync(join(project.root, 'page.ts'), page('', `a = 'Coffee';`)['page.ts']!);
  expect(locateWords(project, query).matches).toEqual([]);
  expect(locateWords(project, { ...query, text: 'Coffee' }).isSure).toBe(true);
});
