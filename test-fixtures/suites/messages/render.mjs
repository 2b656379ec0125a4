// Runs in the project that has the libraries. It reads a `{ renderer, message }` list as JSON from the file
// in its first argument, and prints what each library shows, with the name "Ann" and the count 2.
import '@angular/compiler';
import { readFileSync } from 'node:fs';
import { Injector, runInInjectionContext } from '@angular/core';
import inlang from '@inlang/plugin-message-format';
import { DefaultTranspiler } from '@jsverse/transloco';
import MessageFormat from '@messageformat/core';
import { TranslateDefaultParser } from '@ngx-translate/core';
import i18next from 'i18next';
import { Trans } from 'react-i18next';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { createTranslator } from 'use-intl/core';
import { createI18n } from 'vue-i18n';

const params = { name: 'Ann', count: 2 };

const ENTITIES = { lt: '<', gt: '>', amp: '&', quot: '"', '#x27': "'" };

const messageFormat = (a) => new MessageFormat('en').compile(a)(params);

const RENDERERS = {
  async i18next(a) {
    const resources = { en: { translation: { a, other: 'Tea' } } };
    return (await i18next.createInstance().init({ lng: 'en', resources }))('a', params);
  },
  async Trans(a) {
    const i18n = i18next.createInstance();
    await i18n.init({ lng: 'en', resources: { en: { translation: { a } } } });
    const components = { b: createElement('b') };
    return renderToStaticMarkup(
      createElement(Trans, { i18n, i18nKey: 'a', values: params, components }),
    )
      .replace(/<(\/?)b>/g, (_, slash) => (slash ? ']' : '['))
      .replace(/&(lt|gt|amp|quot|#x27);/g, (_, name) => ENTITIES[name]);
  },
  // Both plugins hand the message to this package.
  'ngx-translate-messageformat-compiler': messageFormat,
  '@jsverse/transloco-messageformat': (a) => messageFormat(RENDERERS.transloco(a)),
  'next-intl'(a) {
    const t = createTranslator({ locale: 'en', messages: { a }, onError: fail });
    return t.markup('a', { ...params, b: (content) => `[${content}]` });
  },
  'vue-i18n'(a) {
    const messages = { en: { a, other: 'Tea' } };
    return createI18n({ legacy: false, locale: 'en', messages }).global.t('a', params, 2);
  },
  'ngx-translate': (a) => new TranslateDefaultParser().interpolate(a, params),
  transloco: (value) =>
    runInInjectionContext(Injector.create({ providers: [] }), () =>
      new DefaultTranspiler().transpile({ value, params, translation: {}, key: 'a' }),
    ),
  // Paraglide compiles what this plugin reads.
  async paraglide(a) {
    const content = new TextEncoder().encode(JSON.stringify({ a }));
    const { variants } = await inlang.importFiles({ files: [{ locale: 'en', content }] });
    return variants[0].pattern.map((each) => each.value ?? params[each.arg.name]).join('');
  },
};

function fail(error) {
  throw error;
}

// What a library warns of, its bundler plugin can refuse.
console.warn = (warning) => fail(new Error(warning));

const shown = [];
for (const { renderer, message } of JSON.parse(readFileSync(process.argv[2], 'utf8'))) {
  try {
    shown.push(await RENDERERS[renderer](message));
  } catch (error) {
    shown.push(`Failed on ${message}: ${error.message}`);
  }
}
process.stdout.write(JSON.stringify(shown));
