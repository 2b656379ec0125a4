// Messages, with the real libraries: what they show of an edited one, and which language they say.

import { cpSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { LocstampError } from '../../shared-loc/browser/error.ts';
import { syntaxOf, type Library } from '../../source/text/messages/libraries.ts';
import { writeFiles } from '../support/files.ts';
import { INSTALL_TIMEOUT, installProject, readPackageJson } from '../support/install.ts';
import { useOverlayPages } from '../support/overlay-page.ts';
import { checkout } from '../support/paths.ts';
import { run } from '../support/run.ts';

const APP = join(checkout, 'test-fixtures/apps/catalogues');

let dir: string;

beforeAll(async () => {
  dir = await installProject('catalogues', readPackageJson(APP));
  // The pages have the checkout's React, and must have no second one.
  for (const name of ['node_modules/react', 'node_modules/react-dom']) {
    rmSync(join(dir, name), { recursive: true });
    symlinkSync(join(checkout, name), join(dir, name), 'junction');
  }
  cpSync(join(import.meta.dirname, 'messages/render.mjs'), join(dir, 'render.mjs'));
}, INSTALL_TIMEOUT);

describe('typed text stays text', () => {
  /** In `around`, `…` is what the person types. `gives` is what is then shown, `by` a tag or a plugin. */
  type Row = { library: Library; by?: string; around: string; gives: string; refuses?: RegExp };
  /** Without a message, it was refused. */
  type Edit = { renderer: string; typed: string; message?: string; shown?: string };

  const ROWS: Row[] = [
    { library: 'i18next', around: 'a…{{name}}…$t(other)', gives: 'a…Ann…Tea', refuses: /\{|\$t\(/ },
    { library: 'next-intl', around: 'a…{name}…', gives: 'a…Ann…' },
    { library: 'next-intl', around: 'a…<b>…</b>', gives: 'a…[…]' },
    {
      library: 'next-intl',
      around: '{count, plural, one {one} other {a…{name}…}}',
      gives: 'a…Ann…',
      refuses: /[{}]/,
    },
    { library: 'vue-i18n', around: 'a…{name}…@:other b', gives: 'a…Ann…Tea b' },
    { library: 'vue-i18n', around: 'one | a…{count}…b', gives: 'a…2…b', refuses: /\|/ },
    { library: 'ngx-translate', around: 'a…{{ name }}…', gives: 'a…Ann…', refuses: /\{\{/ },
    { library: 'transloco', around: 'a…{{ name }}…', gives: 'a…Ann…', refuses: /\{/ },
    {
      library: 'i18next',
      by: 'Trans',
      around: 'a…<b>b…</b>{{name}}…',
      gives: 'a…[b…]Ann…',
      refuses: /[{<]|\$t\(/,
    },
    {
      library: 'ngx-translate',
      by: 'ngx-translate-messageformat-compiler',
      around: `<a id='x'>…{name}…`,
      gives: `<a id='x'>…Ann…`,
    },
    {
      library: 'transloco',
      by: '@jsverse/transloco-messageformat',
      around: 'a…{name}…',
      gives: 'a…Ann…',
      refuses: /\{/,
    },
    { library: 'paraglide', around: 'a…{name}…', gives: 'a…Ann…' },
  ];
  const PIECES = [
    ..."{}@|'#<>\\%$:) x",
    '{{',
    '}}',
    '{count}',
    '{{count}}',
    '$t(',
    '<i>',
    "''",
    '@:x',
  ];
  const PAIRS = PIECES.flatMap((one) => PIECES.map((other) => one + other));
  const TYPED = [...PIECES, ...PAIRS, ...PAIRS.map((pair) => pair + pair[0]), "it's"];

  const fill = (pattern: string, typed: string) => pattern.split('…').join(typed);

  function edit({ library, by = '', around }: Row, typed: string): Edit | [] {
    const renderer = by || library;
    const original = fill(around, '');
    // A placeholder that the message has stays one.
    if (original.includes('{count}') && typed.includes('{count}')) return [];
    try {
      return {
        renderer,
        typed,
        message: syntaxOf(library, [by]).escape(fill(around, typed), original, by === 'Trans'),
      };
    } catch (error) {
      if (error instanceof LocstampError) return { renderer, typed };
      throw error;
    }
  }

  const edits = new Map(ROWS.map((row) => [row, TYPED.flatMap((typed) => edit(row, typed))]));

  beforeAll(async () => {
    const written = [...edits.values()].flat().filter(({ message }) => message);
    writeFiles(dir, { 'messages.json': JSON.stringify(written) });
    const shown = JSON.parse(await run(['node', 'render.mjs', 'messages.json'], dir));
    for (const [index, each] of written.entries()) each.shown = shown[index];
  }, INSTALL_TIMEOUT);

  test.each(ROWS)('$library, $by: $around', (row) => {
    const all = edits.get(row)!;
    const wrong = all.filter(({ typed, message, shown }) =>
      message ? shown !== fill(row.gives, typed) : !row.refuses?.test(typed),
    );
    expect(wrong.slice(0, 5)).toEqual([]);
    expect(all.filter(({ message }) => message).length).toBeGreaterThan(all.length / 2);
  });
});

describe('in a page', () => {
  const open = useOverlayPages();
  /** Makes the installed libraries importable in a page's own folder. */
  function installed(): Record<string, string> {
    const names = ['i18next', 'react-i18next', 'use-intl', 'vue', 'vue-i18n'];
    writeFiles(
      dir,
      Object.fromEntries(names.map((name) => [`all/${name}.js`, `export * from '${name}';`])),
    );
    const forward = (name: string) =>
      `export * from ${JSON.stringify(join(dir, `all/${name}.js`))};`;
    return Object.fromEntries(
      names.map((name) => [`node_modules/${name}/index.js`, forward(name)]),
    );
  }

  test('words lead to the catalogue of the language that react-i18next shows', async () => {
    const { page } = await open({
      ...installed(),
      'locales/en.json':
        '{\n"ok": "OK",\n"hi": "Hello {{name}}",\n"terms": "Read <1>this</1>",\n"bye": "Bye"\n}',
      'locales/de.json': '{\n"ok": "OK",\n"hi": "Hallo {{name}}",\n"terms": "Lies <1>das</1>"\n}',
      'locales/fr.json': '{\n"ok": "OK",\n"bye": "Bye"\n}',
      'App.jsx': `import { createInstance } from 'i18next';
        import { initReactI18next, Trans, useTranslation } from 'react-i18next';
        import en from './locales/en.json';
        import de from './locales/de.json';
        document.documentElement.lang = 'en';
        const resources = { en: { translation: en }, de: { translation: de } };
        createInstance().use(initReactI18next).init({ lng: 'en', fallbackLng: 'en', resources });
        const Button = (props) => <button {...props} />;
        export function App() {
          const { t, i18n } = useTranslation();
          return <main>
            <Button id="ok" onClick={() => i18n.changeLanguage('de')}>{t('ok')}</Button>
            <p id="hi">{t('hi', { name: 'Ann' })}</p>
            <p id="terms"><Trans i18nKey="terms">Read <b id="bold">this</b></Trans></p>
            <p id="bye">{t('bye')}</p>
          </main>;
        }`,
    });
    const places = () =>
      page.evaluate(`Promise.all(['ok', 'hi', 'terms', 'bold', 'bye'].map(async (id) => {
        const { loc } = await inspector.locateText(document.getElementById(id));
        return loc && Object.values(loc).join(':');
      }))`);
    const inFile = (name: string) =>
      ['2:8', '3:8', '4:11', '4:11'].map((at) => `locales/${name}.json:${at}`);
    expect(await places()).toEqual([...inFile('en'), 'locales/en.json:5:9']);
    await page.click('#ok');
    await page.getByText('Hallo Ann').waitFor();
    expect(await places()).toEqual([...inFile('de'), 'locales/en.json:5:9']);
  }, 60_000);

  test("React's and Vue's libraries say their language, whatever lang says", async () => {
    const { page } = await open({
      ...installed(),
      'App.jsx': `import { createInstance } from 'i18next';
        import { I18nextProvider } from 'react-i18next';
        import { IntlProvider } from 'use-intl';
        import { createApp, h } from 'vue';
        import { createI18n } from 'vue-i18n';
        import I18NextVue from ${JSON.stringify(join(dir, 'node_modules/i18next-vue'))};
        import { languagesAt } from ${JSON.stringify(join(checkout, 'inspector/text/languages.ts'))};
        document.documentElement.lang = 'en';
        const host = (name) => document.body.appendChild(document.createElement(name));
        const vue = (id, ...plugin) => createApp({ render: () => h('p', { id }) }).use(...plugin).mount(host('div'));
        const i18next = createInstance();
        i18next.init({ lng: 'de-AT', fallbackLng: 'fr', resources: {} });
        vue('composed', createI18n({ legacy: false, locale: 'es', fallbackLocale: ['fr'] }));
        vue('legacy', createI18n({ legacy: true, locale: 'it', fallbackLocale: 'fr' }));
        vue('wrapped', I18NextVue, { i18next });
        window.said = (id) => languagesAt(document.getElementById(id));
        export const App = () => <>
          <I18nextProvider i18n={i18next}><p id="provided" /></I18nextProvider>
          <IntlProvider locale="pt" messages={{}}><p id="intl" /></IntlProvider>
          <p id="none" />
        </>;`,
    });
    const said = (id: string) => page.evaluate(`said('${id}')`);
    const known = {
      provided: ['de-AT', 'de', 'fr'],
      wrapped: ['de-AT', 'de', 'fr'],
      intl: ['pt'],
      composed: ['es', 'fr'],
      legacy: ['it', 'fr'],
    };
    for (const [id, languages] of Object.entries(known))
      expect([id, await said(id)]).toEqual([id, { languages, knowsLanguage: true }]);
    await page.evaluate(`document.cookie = 'PARAGLIDE_LOCALE=de'`);
    expect(await said('none')).toEqual({ languages: ['en'], knowsLanguage: false });
    await page.evaluate(`document.documentElement.lang = 'de'`);
    expect(await said('none')).toEqual({ languages: ['de'], knowsLanguage: true });
  }, 60_000);
});
