// The libraries that translate, and which of them a project has.

import { ICU, MESSAGE_FORMAT } from './icu.ts';
import type { MessageSyntax } from './parts.ts';
import {
  afterTransloco,
  I18NEXT,
  maybeVerbatim,
  NGX_TRANSLATE,
  PARAGLIDE,
  TRANSLOCO,
  UNKNOWN_SYNTAX,
  VERBATIM,
  VUE_I18N,
} from './syntaxes.ts';

export type Library =
  'i18next' | 'next-intl' | 'vue-i18n' | 'ngx-translate' | 'transloco' | 'paraglide' | 'unknown';

/** By the name of a package, or of an import from it. */
const PACKAGES: [Library, RegExp][] = [
  ['i18next', /^(?:(?:react-|next-|remix-|svelte-)?i18next(?:-vue)?)(?:\/|$)/],
  ['next-intl', /^(?:next|use)-intl(?:\/|$)/],
  ['vue-i18n', /^(?:(?:petite-)?vue-i18n|@nuxtjs\/i18n)(?:\/|$)/],
  ['ngx-translate', /^@ngx-translate\/core$/],
  ['transloco', /^@(?:jsverse|ngneat)\/transloco$/],
  ['paraglide', /(?:^|[/$@~#])paraglide\/messages(?:\.js|\/_index(?:\.js)?)?$/],
];

const SYNTAXES: Record<Library, MessageSyntax> = {
  i18next: I18NEXT,
  'next-intl': ICU,
  'vue-i18n': VUE_I18N,
  'ngx-translate': NGX_TRANSLATE,
  transloco: TRANSLOCO,
  paraglide: PARAGLIDE,
  unknown: UNKNOWN_SYNTAX,
};

/** These make a library read ICU messages in place of its own. */
const ICU_PLUGINS: Partial<Record<Library, [RegExp, MessageSyntax]>> = {
  i18next: [/^i18next-icu$/, ICU],
  'ngx-translate': [/^ngx-translate-messageformat-compiler$/, MESSAGE_FORMAT],
  transloco: [/\/transloco-messageformat$/, afterTransloco(MESSAGE_FORMAT)],
};

/** Any package of the kind. Other ones give their functions the same names. */
const TRANSLATES = /i18n|intl|international|transl|tolgee|lingui/;

export function libraryOf(specifier: string): Library | undefined {
  return PACKAGES.find(([, pattern]) => pattern.test(specifier))?.[0];
}

/** @param likely The one that the function's name suggests. */
export function libraryAmong(dependencies: string[], likely: Library): Library {
  const declared = new Set(dependencies.flatMap((name) => libraryOf(name) ?? []));
  if (declared.has(likely)) return likely;
  if (declared.size === 1) return [...declared][0] ?? likely;
  return dependencies.some((name) => TRANSLATES.test(name)) ? 'unknown' : likely;
}

/** @param method The name by which the message is asked for. */
export function syntaxOf(library: Library, dependencies: string[], method = 't'): MessageSyntax {
  if (method === 'raw') return VERBATIM;
  if (/^\$?tm$/.test(method)) return maybeVerbatim(SYNTAXES[library]);
  const [plugin, syntax] = ICU_PLUGINS[library] ?? [];
  return (dependencies.some((name) => plugin?.test(name)) && syntax) || SYNTAXES[library];
}
