// The libraries' functions that give a `t`, and what their arguments mean.

import type { Flow } from '../../../shared-loc/flow/flow.ts';
import type { Lookup, Thunk } from '../values.ts';
import type { Library } from './libraries.ts';
import { isWritten, type Translator } from './request.ts';
import { childOf, valuesOf } from './tree.ts';

type Maker = (args: Thunk[], lookup: Lookup) => Omit<Translator, 'flow'>;

const optionOf = (args: Thunk[], name: string, lookup: Lookup) =>
  args.flatMap((each) => childOf(each, name, lookup));

const i18next: Maker = (args, lookup) => ({
  library: 'i18next',
  namespaces: args.slice(0, 1),
  prefixes: optionOf(args.slice(1), 'keyPrefix', lookup),
  hasLanguage: optionOf(args.slice(1), 'lng', lookup).length > 0,
});

const nextIntl: Maker = (args, lookup) => {
  const isObject = (each: Thunk) =>
    valuesOf(each, lookup).some(({ expr }) => expr.kind === 'object');
  return {
    library: 'next-intl',
    prefixes: args.some(isObject) ? optionOf(args, 'namespace', lookup) : args,
    hasLanguage: isWritten(optionOf(args, 'locale', lookup)[0], lookup),
  };
};

const MAKERS = new Map<string, Maker>([
  ['useTranslation', i18next],
  ['useT', i18next],
  ['getT', i18next],
  [
    'getFixedT',
    ([language, ...rest], lookup) => ({
      library: 'i18next',
      namespaces: rest.slice(0, 1),
      prefixes: rest.slice(1, 2),
      hasLanguage: isWritten(language, lookup),
    }),
  ],
  ['useTranslations', nextIntl],
  ['getTranslations', nextIntl],
  ['createTranslator', nextIntl],
  ['useI18n', (options) => ({ library: 'vue-i18n', options })],
  [
    '*transloco',
    (args, lookup) => ({
      library: 'transloco',
      prefixes: ['read', 'prefix'].flatMap((name) => optionOf(args, name, lookup)),
      hasLanguage: optionOf(args, 'lang', lookup).length > 0,
    }),
  ],
]);

export const isMaker = (name: string) => MAKERS.has(name);

export function translatorOf(name: string, args: Thunk[], flow: Flow, lookup: Lookup) {
  const made = MAKERS.get(name)?.(args, lookup);
  return made && { ...made, flow };
}

/** The names by which each library's objects and modules translate. */
export const METHODS: Record<Library, RegExp> = {
  i18next: /^(?:\$?t|0)$/,
  'next-intl': /^(?:rich|markup|raw)$/,
  'vue-i18n': /^\$?t[cm]?$/,
  'ngx-translate': /^(?:instant|get|stream|getStreamOnTranslationChange|translate)$/,
  transloco: /^(?:translate|selectTranslate)(?:Object)?(?:Signal)?$/,
  paraglide: /^$/,
  unknown: /^$/,
};
