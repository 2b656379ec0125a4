import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { useWords } from '../../../test-fixtures/support/words.ts';
import { locateWords } from '../locate.ts';

const locate = useWords();

type Row = [name: string, files: Record<string, string>, text: string, more?: object];

const having = (name: string) => ({ 'package.json': `{ "dependencies": { "${name}": "*" } }` });
const GERMAN = { languages: ['de', 'en'], knowsLanguage: true };

function check(rows: Row[]): void {
  test.each(rows.map(([name, files, text, more]) => ({ name, files, text, more })))(
    '$name',
    ({ files, text, more }) => {
      const { found, expected } = locate(files, text, more);
      expect(found).toEqual(expected);
    },
  );
}

describe('i18next', () => {
  const app = (body: string, made = '') => ({
    ...having('react-i18next'),
    'src/App.jsx': `import { Trans, useTranslation } from 'react-i18next';
      function App(props) { const { t } = useTranslation(${made}); return ${body}; }`,
  });
  const en = (json: string) => ({ 'src/locales/en.json': json });
  const de = (json: string) => ({ 'src/locales/de.json': json });
  const home = app(`§<a>{t('nav.home')}</a>`);
  const spaces = (common: string, shop: string) => ({
    'public/locales/en/common.json': `{ "title": "${common}" }`,
    'public/locales/en/shop.json': `{ "title": "${shop}" }`,
  });

  // prettier-ignore
  check([
    ['a nested key', { ...home, ...en('{ "home": "Home", "nav": { "home": "→Home" } }') }, 'Home'],
    ['a flat key', { ...home, ...en('{ "nav.home": "→Home" }') }, 'Home'],
    ['YAML', { ...home, 'config/locales/en.yml': 'en:\n  nav:\n    home: →Home\n' }, 'Home'],
    ['a module', { ...home, 'src/i18n/en.ts': `export default { translation: { nav: { home: '→Home' } } }` }, 'Home'],
    ['one module of all languages', { ...home, 'src/translations.js': `export const resources = { en: { translation: { 'nav.home': 'Home' } }, de: { translation: { 'nav.home': '→Start' } } }` }, 'Start'],
    ['resources in the set-up', { ...home, 'src/main.jsx': `import i18n from 'i18next'; i18n.use(x).init({ defaultNS: 'app', resources: { en: { app: { nav: { home: '→Home' } } } } })` }, 'Home'],
    ['never build output', { ...home, ...en('{ "nav.home": "→Home" }'), 'dist/locales/en.json': '{ "nav.home": "Home" }', '.gitignore': 'public', 'public/locales/en.json': '{ "nav.home": "Home" }' }, 'Home'],
    ["never another app's catalogue", { ...home, 'admin/package.json': '{}', 'admin/locales/en.json': '{ "nav.home": "Home" }' }, 'Home'],
    ['the words, against a stale lang', { ...home, ...en('{ "nav.home": "Home" }'), ...de('{ "nav.home": "→Start" }') }, 'Start', { languages: ['en'] }],
    ['no choice by lang alone', { ...home, ...en('{ "nav.home": "↝OK" }'), ...de('{ "nav.home": "↝OK" }') }, 'OK', { languages: ['en'] }],
    ["the library's language", { ...home, ...en('{ "nav.home": "OK" }'), ...de('{ "nav.home": "→OK" }') }, 'OK', GERMAN],
    ["the library's fallback", { ...home, ...en('{ "nav.home": "→OK" }'), ...de('{}'), 'src/locales/fr.json': '{ "nav.home": "OK" }' }, 'OK', GERMAN],
    ['no region in the place of a fallback', { ...home, ...en('{ "nav.home": "→OK" }'), ...de('{}'), 'src/locales/de-AT.json': '{ "nav.home": "OK" }' }, 'OK', GERMAN],
    ['no choice when no file is named for the language', { ...home, ...en('{ "nav.home": "↝OK" }'), 'src/locales/german.json': '{ "nav.home": "↝OK" }' }, 'OK', GERMAN],
    ['no choice when the call names a language', { ...app(`§<a>{t('a', { lng })}</a>`), ...en('{ "a": "↝OK" }'), ...de('{ "a": "↝OK" }') }, 'OK', GERMAN],
    ['a namespace', { ...app(`§<a>{t('title')}</a>`, `'shop'`), ...spaces('Shop', '→Shop') }, 'Shop'],
    ['ns:key', { ...app(`§<a>{t('common:title')}</a>`, `'shop'`), ...spaces('→Shop', 'Shop') }, 'Shop'],
    ['the option ns', { ...app(`§<a>{t('title', { ns: 'shop' })}</a>`), ...spaces('Shop', '→Shop') }, 'Shop'],
    ['no other namespace', { ...app(`§<a>{t('title')}</a>`, `'cart'`), ...spaces('Shop', 'Shop') }, 'Shop'],
    ['keyPrefix', { ...app(`§<a>{t('home')}</a>`, `undefined, { keyPrefix: 'nav' }`), ...en('{ "home": "Home", "nav": { "home": "→Home" } }') }, 'Home'],
    ['a selector', { ...app(`§<a>{t(($) => $.nav.home)}</a>`), ...en('{ "home": "Home", "nav": { "home": "→Home" } }') }, 'Home'],
    ['a sentence as the key', { ...app(`§<a>{t('Note: it works.')}</a>`), ...de('{ "Note: it works.": "→Es geht." }') }, 'Es geht.'],
    ['a sentence that its language has', { ...app(`§<a>{t('It works.')}</a>`), ...en('{ "It works.": "→It works." }') }, 'It works.', { languages: ['en'] }],
    ['a sentence that its language lacks', { ...app(`§<a>{t('→It works.')}</a>`), ...de('{ "It works.": "Es geht." }') }, 'It works.', { languages: ['en'] }],
    ['a default', { ...app(`§<a>{t('save', '→Save {{n}}')}</a>`), ...en('{}') }, 'Save 2'],
    ['a message before its default', { ...app(`§<a>{t('save', { defaultValue: 'Save' })}</a>`), ...en('{ "save": "→Save" }') }, 'Save'],
    ['a plural', { ...app(`§<a>{t('n', { count })}</a>`), ...en('{ "n_one": "Has {{count}} item", "n_other": "→Has {{count}} items", "n_x": "Has 2 items" }') }, 'Has 2 items'],
    ['a context', { ...app(`§<a>{t('f', { context })}</a>`), ...en('{ "f": "Friend", "f_male": "→Boyfriend" }') }, 'Boyfriend'],
    ["no place for a placeholder's value", { ...app(`§<a>{t('hi')}</a>`), ...en('{ "hi": "↝Hello {{name}}!" }') }, 'Hello Ann!', { at: 7 }],
    ['the words after a value', { ...app(`§<a>{t('n')}</a>`), ...en('{ "n": "→{{count}} items" }') }, '12 items', { at: 3 }],
    ['nothing but placeholders', { ...app(`§<a>{t('n')}</a>`), ...en('{ "n": "{{a}}: {{b}}" }') }, 'Ann: 2'],
    ['around a nested message', { ...app(`§<a>{t('a')}</a>`), ...en('{ "a": "→Try $t(b)", "b": "Tea" }') }, 'Try Tea'],
    ['in a nested message', { ...app(`§<a>{t('a')}</a>`), ...en('{ "a": "Try $t(b)", "b": "→Tea" }') }, 'Try Tea', { at: 5 }],
    ['returnObjects', { ...app(`t('faq', { returnObjects: true }).map((each) => §<a>{each.q}</a>)`), ...en('{ "faq": [{ "q": "Why", "a": "How" }, { "q": "→How" }] }') }, 'How'],
    ['keys from an array', { ...app(`[{ k: 'a' }, { k: 'b' }].map((each) => §<a>{t(each.k)}</a>)`), ...en('{ "a": "One", "b": "→Two", "c": "Two" }') }, 'Two'],
    ['the only one under a prefix', { ...app('§<a>{t(`state.${props.x}`)}</a>'), ...en('{ "open": "Open", "state": { "a": "→Open", "b": "Shut" } }') }, 'Open'],
    ['two under a prefix', { ...app('§<a>{t(`state.${props.x}`)}</a>'), ...en('{ "state": { "a": "↝Open", "b": "↝Open" } }') }, 'Open'],
    ['an unknown key', { ...app('§<a>{t(props.x)}</a>'), ...en('{ "a": "↝Open" }') }, 'Open'],
    ['beside other text', { ...app(`§<a>{t('a')}: {t('b')}</a>`), ...en('{ "a": "One", "b": "→Two" }') }, 'One: Two', { at: 5 }],
    ['t through a prop', { ...app(`①<Row say={t} />; const Row = ({ say }) => §<a>{say('title')}</a>`, `'shop'`), ...spaces('Shop', '→Shop') }, 'Shop'],
    ['t through a wrapper and a re-export', { 'a.jsx': `import { useShop } from './b'; const say = useShop(); §<a>{say('title')}</a>`, 'b.js': `import { useIt } from './c'; export function useShop() { const [t] = useIt('shop'); return (key) => t(key); }`, 'c.js': `export { useTranslation as useIt } from 'react-i18next'`, ...spaces('Shop', '→Shop') }, 'Shop'],
    ['the instance', { 'a.jsx': `import i18next from 'i18next'; §<a>{i18next.t('shop:title')}</a>`, ...spaces('Shop', '→Shop') }, 'Shop'],
    ['t from nowhere', { ...having('i18next'), 'a.jsx': `const A = ({ t }) => §<a>{t('home')}</a>`, ...en('{ "nav": { "home": "→Home" } }') }, 'Home'],
    ["a t of the user's own", { ...having('i18next'), 'a.jsx': `const t = (key) => ({ home: '→Home' })[key]; §<a>{t('home')}</a>`, ...en('{ "home": "Home" }') }, 'Home'],
    ['<Trans>', { ...app(`§<p><Trans i18nKey="a">Read <b>this</b> now</Trans></p>`), ...en('{ "a": "→Read <1>this</1> now" }') }, 'Read  now'],
    ['a tag in <Trans>', { ...app(`<Trans i18nKey="a">Read §<b>this</b> now</Trans>`), ...en('{ "a": "→Read <1>this</1> now" }') }, 'this'],
    ["one of <Trans>'s components", { ...app(`<Trans t={t} i18nKey="title" components={{ b: §<b /> }} />`, `'shop'`), ...spaces('<b>Our</b> shop', '→<b>Our</b> shop') }, 'Our'],
    ['<Trans> without a message', { ...app(`§<p><Trans i18nKey="a">→Read <b>this</b></Trans></p>`), ...en('{}') }, 'Read'],
    ['<Trans> with its content as the key', { ...app(`§<p><Trans>Read <b>this</b> now</Trans></p>`), ...de('{ "Read <1>this</1> now": "→Lies <1>das</1>" }') }, 'Lies'],
    ["a library's prop", { ...app(`①§<Button title={t('a')} />`), ...en('{ "a": "→Send" }') }, 'Send', { holders: ['title'] }],
  ]);

  test('a message says its key and language, and a new catalogue is noticed', () => {
    const { project, query, matches } = locate(
      { ...home, ...en('{ "nav.home": "Home" }') },
      'Start',
    );
    expect(matches).toEqual([]);
    writeFileSync(join(project.root, 'src/locales/de.json'), '{ "nav": { "home": "Start" } }');
    const [found] = locateWords(project, query).matches;
    expect([found?.message?.key, found?.message?.language]).toEqual(['nav.home', 'de']);
  });

  test('words that are the key of a translation are not edited', () => {
    const files = { ...app(`§<a>{t('Tea')}</a>`), ...de('{ "Tea": "Tee" }') };
    const [found] = locate(files, 'Tea', { languages: ['en'] }).matches;
    expect(() => found?.message?.escape('Coffee')).toThrow('their key in src/locales/de.json');
  });
});

describe('next-intl', () => {
  const page = (body: string, messages: string, made = `useTranslations('Home')`) => ({
    'app/page.tsx': `import { useTranslations } from 'next-intl'; import { getTranslations } from 'next-intl/server';
      export default async function Page() { const words = ${made}; return ${body}; }`,
    'messages/en.json': `{ "a": "Hi", "Home": { "a": ${messages} } }`,
  });
  const call = `§<p>{words('a')}</p>`;
  const plural = '"→You have {n, plural, =0 {no mail} one {# letter} other {# letters}}"';

  // prettier-ignore
  check([
    ['a namespace', page(call, '"→Hi"'), 'Hi'],
    ['on the server', page(call, '"→Hi"', `await getTranslations({ locale, namespace: 'Home' })`), 'Hi'],
    ['a plural', page(call, plural), 'You have 3 letters', { at: 12 }],
    ['no other words', page(call, plural.replace('→', '')), 'You have 3 parcels'],
    ['quotes', page(call, `"→It''s '{'x'}'"`), "It's {x}"],
    ['around a tag', page(`§<p>{words.rich('a', { b: (c) => <b>{c}</b> })}</p>`, '"→Read <b>this</b>."'), 'Read .'],
    ['in a tag', page(`words.rich('a', { b: (c) => §<b>{c}</b> })`, '"→Read <b>this</b>."'), 'this'],
    ['raw', page(`words.raw('a').map((each) => §<b>{each}</b>)`, '["One", "→Two"]'), 'Two'],
  ]);
});

test.each([
  ['next-intl', `useTranslations().raw('a')`, "it's {a}", "it's {a}"],
  ['next-intl', `useTranslations()('a')`, "it's {a}", "it's '{'a'}'"],
  ['vue-i18n', `useI18n().tm('a')`, 'Tea', 'Tea'],
  ['vue-i18n', `useI18n().tm('a')`, 'me@home', /tm\(\) can show as they are/],
  ['@jsverse/transloco', `translate('a')`, '', /would show its key/],
])('with %s, %s takes %j', (from, call, typed, written) => {
  const code = `import { ${/\w+/.exec(call)} } from '${from}'; §<p>{${call}}</p>`;
  const { matches } = locate({ 'a.jsx': code, 'i18n/en.json': '{ "a": "Old" }' }, 'Old');
  const escape = () => matches[0]?.message?.escape(typed);
  if (typeof written === 'string') expect(escape()).toBe(written);
  else expect(escape).toThrow(written);
});

describe('Paraglide', () => {
  const page = (code: string, messages: string) => ({
    'src/a.jsx': `import { m } from './paraglide/messages.js'; import * as all from '$lib/paraglide/messages'; ${code}`,
    'src/paraglide/messages.js': `export const m = { hi: () => 'Hi' }`,
    'messages/en.json': messages,
  });

  // prettier-ignore
  check([
    ['the catalogue, not the generated code', page('§<p>{m.hi()}</p>', '{ "hi": "→Hi", "ho": "Hi" }'), 'Hi'],
    ['a nested key', page(`§<p>{all['a.b']({ name })}</p>`, '{ "a": { "b": "→Hi {name}" } }'), 'Hi Ann'],
    ['a message that is called later', page('[{ say: m.hi }].map((each) => §<p>{each.say()}</p>)', '{ "hi": "→Hi" }'), 'Hi'],
    ['a variant', page('§<p>{m.n({ n })}</p>', '{ "n": [{ "selectors": ["Cats"], "match": { "n=one": "Cat", "n=*": "→Cats" } }] }'), 'Cats'],
  ]);
});

describe('Angular', () => {
  const component = (template: string, body = '') => ({
    'src/a.ts': `import { Component, inject } from '@angular/core';
      import { TranslateService } from '@ngx-translate/core'; import { TranslocoService } from '@jsverse/transloco';
      @Component({ template: \`${template}\` }) class A { ${body} }`,
  });
  const en = { 'src/assets/i18n/en.json': '{ "a": "Hi Ann", "nav": { "a": "→Hi {{ name }}" } }' };

  // prettier-ignore
  check([
    ["ngx-translate's pipe", { ...component(`§<p>{{ 'nav.a' | translate: { name } }}</p>`), ...en }, 'Hi Ann'],
    ["ngx-translate's directive", { ...component(`§<p translate>nav.a</p>`), ...en }, 'Hi Ann'],
    ["ngx-translate's service", { ...component(`§<p>{{ text }}</p>`, `words = inject(TranslateService); text = this.words.instant('nav.a');`), ...en }, 'Hi Ann'],
    ["ngx-translate's observable", { ...component(`§<p>{{ text }}</p>`, `text = ''; constructor(private words: TranslateService) { this.words.get(['a', 'nav.a']).subscribe((all) => (this.text = all['nav.a'])); }`), ...en }, 'Hi Ann'],
    ["Transloco's pipe", { ...component(`§<p>{{ 'nav.a' | transloco }}</p>`), ...en }, 'Hi Ann'],
    ["Transloco's prefix", { ...component(`<div *transloco="let t; prefix: 'nav'">§<p>{{ t('a') }}</p></div>`), ...en }, 'Hi Ann'],
    ["Transloco's service", { ...component(`§<p>{{ text | async }}</p>`, `words = inject(TranslocoService); text = this.words.selectTranslate('nav.a');`), ...en }, 'Hi Ann'],
    ["Transloco's scope", { ...component(`§<p>{{ 'adminPage.a' | transloco }}</p>`), 'public/i18n/en.json': '{ "a": "Hi" }', 'public/i18n/admin-page/en.json': '{ "a": "→Hi" }' }, 'Hi'],
  ]);
});

describe('vue-i18n', () => {
  const component = (
    template: string,
    messages: string,
    script = 'const { t, tm, rt } = useI18n()',
  ) => ({
    ...having('vue-i18n'),
    'src/A.vue': `<script setup>import { useI18n } from 'vue-i18n'; ${script}</script><template>${template}</template>`,
    'src/i18n/locales/gb.json': messages,
  });
  const nav = '{ "a": "Hi Ann", "nav": { "a": "→Hi {name}" } }';

  // prettier-ignore
  check([
    ['t', component(`§<p>{{ t('nav.a') }}</p>`, nav), 'Hi Ann'],
    ['$t', component(`§<input :placeholder="$t('nav.a')">`, nav), 'Hi Ann', { attribute: 'placeholder' }],
    ['a plural', component(`§<p>{{ $tc('a', n) }}</p>`, '{ "a": "→no car | one car | {n} cars" }'), 'one car'],
    ['a literal', component(`§<p>{{ t('a') }}</p>`, `{ "a": "→me{'@'}home" }`), 'me@home'],
    ['a link', component(`§<p>{{ t('a') }}</p>`, '{ "a": "@:b.c now", "b": { "c": "→Tea" } }'), 'Tea now'],
    ['a list', component(`§<p v-for="each in tm('a')">{{ rt(each.b) }}</p>`, '{ "a": [{ "b": "→Tea", "c": "Tea" }] }'), 'Tea'],
    ['v-t', component(`§<p v-t="'nav.a'"></p>`, nav), 'Hi Ann'],
    ['<i18n-t>', component(`①§<i18n-t keypath="nav.a" tag="p"><template #name><b>Ann</b></template></i18n-t>`, nav), 'Hi '],
    ['a block', { ...component('', '{ "a": "Hi" }'), 'src/B.vue': `<script setup>const { t } = useI18n()</script><template>§<p>{{ t('a') }}</p></template><i18n>{ "en": { "a": "→Hi" } }</i18n>` }, 'Hi'],
    ["a language's block in YAML", { 'B.vue': `<template>§<p>{{ $t('a.b') }}</p></template>\n<i18n lang="yaml" locale="en">\na:\n  b: →Hi\n</i18n>` }, 'Hi'],
    ['a key that is shown as it is', component(`§<p>{{ t('→me@{home}') }}</p>`, '{}'), 'me@{home}'],
    ['local messages', component(`§<p>{{ t('a') }}</p>`, '{ "a": "Hi" }', `const { t } = useI18n({ messages: { en: { a: '→Hi' } } })`), 'Hi'],
  ]);
});
