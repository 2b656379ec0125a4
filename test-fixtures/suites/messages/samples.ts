export interface Sample {
  name: string;
  /** A module whose default export is what the library made. */
  code: string;
  plugins?: unknown[];
  runtime?: 'classic';
  /** Shows that the library did its work. */
  gives: string;
  /** The elements that have a stamp in that output. */
  stamped: string;
}

const react = (head: string, markup: string) => `
import { renderToStaticMarkup } from 'react-dom/server';
${head}
const Link = ({ children }) => children;
export default renderToStaticMarkup(${markup});`;

const i18next = (head: string, options = '') => `${head}
import { createInstance } from 'i18next';
import { I18nextProvider } from 'react-i18next';
const i18n = createInstance();
await i18n.init({ lng: 'de', keySeparator: false, nsSeparator: false, react: { ${options} }, resources: { de: { translation: {
  'Tea is <strong>ready</strong><br/><3>now</3>': 'Tee ist <strong>fertig</strong><br/><3>jetzt</3>',
  'Tea is <em>hot</em>': 'Tee ist <em>heiß</em>',
  named: 'Tee ist <bold>fertig</bold>',
} } } });`;
const inI18next = (markup: string) => `<I18nextProvider i18n={i18n}>${markup}</I18nextProvider>`;
const TEA = 'Tea is <strong>ready</strong><br /><a href="/">now</a>';
const TRANS = "import { Trans } from 'react-i18next';";

const lingui = (markup: string) =>
  react(
    `import { Plural, Trans } from '@lingui/react/macro';
import { setupI18n } from '@lingui/core';
import { I18nProvider } from '@lingui/react';
const i18n = setupI18n({ locale: 'en', messages: { en: {} } });`,
    `<I18nProvider i18n={i18n}>${markup}</I18nProvider>`,
  );
const LINGUI = ['@lingui/babel-plugin-lingui-macro'];

export const LINGUI_CONFIG = `export default {
  locales: ['en'], catalogs: [], macro: { jsxPlaceholderDefaults: { em: 'stress' } } };`;

export const JSX_SAMPLES: Sample[] = [
  {
    name: 'react-i18next, with the text as the key',
    code: react(i18next(TRANS), inI18next(`<Trans>${TEA}</Trans>`)),
    gives: 'Tee ist <strong>fertig</strong><br/><a href="/">jetzt</a>',
    stamped: 'a',
  },
  {
    name: 'react-i18next, from a hook and with a kept tag of its own',
    code: react(
      i18next(
        `import * as all from 'react-i18next';
const useI18n = () => all;
const { Trans: T } = useI18n();
const hot = <em>hot</em>;`,
        "transKeepBasicHtmlNodesFor: ['em']",
      ),
      inI18next('<T>Tea is {hot}</T>'),
    ),
    gives: 'Tee ist <em>heiß</em>',
    stamped: '',
  },
  {
    name: 'react-i18next, with components',
    code: react(
      i18next(TRANS),
      inI18next('<Trans i18nKey="named" components={{ bold: <b /> }} />'),
    ),
    gives: 'Tee ist <b>fertig</b>',
    stamped: 'b',
  },
  {
    name: "react-i18next's ICU macro",
    code: react(
      i18next("import { Plural, Trans } from 'react-i18next/icu.macro';\nconst count = 1;"),
      inI18next(
        '<Trans>Tea is <strong>on</strong></Trans><Plural count={count} one="a cup" other="cups" />',
      ),
    ),
    plugins: ['macros'],
    gives: 'Tea is <strong>on</strong>',
    stamped: 'strong',
  },
  {
    name: 'Lingui',
    code: lingui(
      `<Trans>${TEA}<Link>!</Link></Trans><Plural value={2} one="cup" other={<Trans><b>#</b> cups</Trans>} />`,
    ),
    plugins: LINGUI,
    gives: '<b>2</b> cups',
    stamped: 'strong br a b',
  },
  {
    name: 'Lingui, with named placeholders',
    code: lingui('<Trans><em>Tea</em> or <em>coffee</em> <b>now</b></Trans>'),
    plugins: LINGUI,
    gives: '<em>Tea</em> or <em>coffee</em>',
    stamped: 'b',
  },
  {
    name: 'react-intl',
    code: react(
      "import { FormattedMessage, IntlProvider } from 'react-intl';",
      `<IntlProvider locale="en"><FormattedMessage defaultMessage="Tea is <b>on</b>" values={{ b: (text) => <b>{text}</b> }} /></IntlProvider>`,
    ),
    plugins: ['formatjs'],
    gives: 'Tea is <b>on</b>',
    stamped: 'b',
  },
  {
    name: 'fbtee',
    code: react(
      "import { fbt, setupFbtee } from 'fbtee';\nsetupFbtee({ translations: {} });",
      `<p><fbt desc="d">Tea is <b>on</b> for <fbt:param name="n"><i>you</i></fbt:param>, <fbt:same-param name="n" /></fbt></p>`,
    ),
    plugins: ['@nkzw/babel-plugin-fbtee'],
    gives: 'Tea is <b>on</b> for <i>you</i>',
    stamped: 'p b i i',
  },
  {
    name: 'next-translate',
    code: react(
      `import { createRequire } from 'node:module';
const require = createRequire(import.meta.url);
const Trans = require('next-translate/Trans').default;
// Its own provider needs Next's router.
const { Provider } = require('./node_modules/next-translate/lib/cjs/context.js').default;`,
      `<Provider value={{ t: () => 'Tea is <0>on</0>' }}><Trans i18nKey="k" components={[<b />]} /></Provider>`,
    ),
    gives: 'Tea is <b>on</b>',
    stamped: 'b',
  },
  {
    name: 'Tolgee',
    code: react(
      `import { T, Tolgee, TolgeeProvider } from '@tolgee/react';
import { FormatIcu } from '@tolgee/format-icu';
const tolgee = Tolgee().use(FormatIcu()).init({ language: 'de', staticData: { de: { k: 'Tee ist <b>da</b>' } } });`,
      '<TolgeeProvider tolgee={tolgee}><T keyName="k" params={{ b: <b /> }} /></TolgeeProvider>',
    ),
    gives: 'Tee ist <b>da</b>',
    stamped: 'b',
  },
  {
    name: 'Fluent',
    code: react(
      `import { FluentBundle, FluentResource } from '@fluent/bundle';
import { LocalizationProvider, Localized, ReactLocalization } from '@fluent/react';
const bundle = new FluentBundle('de');
bundle.addResource(new FluentResource('k = Tee ist <b>da</b>'));`,
      '<LocalizationProvider l10n={new ReactLocalization([bundle])}><Localized id="k" elems={{ b: <b /> }}><p>Tea</p></Localized></LocalizationProvider>',
    ),
    gives: '<p>Tee ist <b>da</b></p>',
    stamped: 'p b',
  },
  {
    name: 'Transifex',
    code: react(
      "import transifex from '@transifex/react';\nconst { T } = transifex;",
      '<T _str="Tea is {state}" state={<b>on</b>} />',
    ),
    gives: 'Tea is <b>on</b>',
    stamped: 'b',
  },
  {
    name: "gt-react, by what it hashes of <T>'s children",
    code: `import { Branch } from 'gt-react';
import { addGTIdentifier } from './node_modules/@generaltranslation/react-core/dist/utils/internal/addGTIdentifier.mjs';
import { writeChildrenAsObjects } from './node_modules/@generaltranslation/react-core/dist/utils/internal/writeChildrenAsObjects.mjs';
export default JSON.stringify(writeChildrenAsObjects(addGTIdentifier(<p><b>Tea</b><Branch branch="a" a={<i>on</i>} /></p>)));`,
    gives: '{"t":"b","i":2,"c":"Tea"}',
    stamped: '',
  },
  {
    name: 'slate-hyperscript',
    code: `/** @jsx jsx */
import { jsx } from 'slate-hyperscript';
export default JSON.stringify(<element><text bold>a</text></element>);`,
    runtime: 'classic',
    gives: '{"children":[{"text":"a","bold":true}]}',
    stamped: '',
  },
  {
    name: 'xastscript',
    code: `/** @jsxImportSource xastscript */
export default JSON.stringify(<album><summary>a</summary></album>);`,
    gives: '"name":"summary","attributes":{}',
    stamped: '',
  },
];

/** `code` defines `plugin`, and `template` is the app. */
export const VUE_SAMPLES: (Sample & { template: string })[] = [
  {
    name: 'vue3-gettext',
    code: `import { createGettext } from 'vue3-gettext';
const plugin = createGettext({ defaultLanguage: 'de', translations: { de: { 'Tea is <b>on</b>': 'Tee ist <b>da</b>' } } });`,
    template: '<p v-translate>Tea is <b>on</b></p><translate>Tea is <b>on</b></translate>',
    gives: '>Tee ist <b>da</b></p><span>Tee ist <b>da</b></span>',
    stamped: 'p',
  },
  {
    name: 'vue-i18n',
    code: `import { createI18n } from 'vue-i18n';
const plugin = createI18n({ legacy: false, locale: 'de', messages: { de: { k: 'Tee ist {0}' } } });`,
    template: '<i18n-t keypath="k" tag="p" scope="global"><b>on</b></i18n-t>',
    gives: '<p>Tee ist <b>on</b></p>',
    stamped: 'b',
  },
  {
    name: 'i18next-vue',
    code: `import { createInstance } from 'i18next';
import I18NextVue from 'i18next-vue';
const i18next = createInstance();
await i18next.init({ lng: 'de' });
const plugin = (app) => app.use(I18NextVue, { i18next });`,
    template: '<i18next translation="Tee ist {a}"><template #a><b>on</b></template></i18next>',
    gives: 'Tee ist <b>on</b>',
    stamped: 'b',
  },
];
