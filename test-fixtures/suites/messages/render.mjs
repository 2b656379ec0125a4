// Runs in the project that has the libraries. It reads a `{ library, message }` list as JSON from the file
// in its first argument, and prints what each library shows, with the name "Ann" and the count 2.
import '@angular/compiler';
import { readFileSync } from 'node:fs';
import { Injector, runInInjectionContext } from '@angular/core';
import inlang from '@inlang/plugin-message-format';
import { DefaultTranspiler } from '@jsverse/transloco';
import { TranslateDefaultParser } from '@ngx-translate/core';
import i18next from 'i18next';
import { createTranslator } from 'use-intl/core';
import { createI18n } from 'vue-i18n';

const params = { name: 'Ann', count: 2 };

const RENDERERS = {
  async i18next(a) {
    const resources = { en: { translation: { a, other: 'Tea' } } };
    return (await i18next.createInstance().init({ lng: 'en', resources }))('a', params);
  },
  'next-intl'(a) {
    const t = createTranslator({ locale: 'en', messages: { a }, onError: fail });
    return t.markup('a', { ...params, b: (content) => `[${content}]` });
  },
  'vue-i18n'(a) {
    const messages = { en: { a, other: 'Tea' } };
    const options = { legacy: false, locale: 'en', warnHtmlMessage: false, messages };
    return createI18n(options).global.t('a', params, 2);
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

const shown = [];
for (const { library, message } of JSON.parse(readFileSync(process.argv[2], 'utf8'))) {
  try {
    shown.push(await RENDERERS[library](message));
  } catch (error) {
    shown.push(`Failed on ${message}: ${error.message}`);
  }
}
process.stdout.write(JSON.stringify(shown));
