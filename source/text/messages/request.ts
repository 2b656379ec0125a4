// What a call asks a library for, read from its arguments.

import { plainText } from '../../../shared-loc/flow/expr.ts';
import type { Flow } from '../../../shared-loc/flow/flow.ts';
import type { Lookup, Step, Thunk } from '../values.ts';
import { blocksOf } from './blocks.ts';
import { byLanguage, type Catalogue } from './catalogues.ts';
import { isLanguage } from './files.ts';
import { concat, patternsOf, type Pattern } from './keys.ts';
import type { Library } from './libraries.ts';
import { childOf, valuesOf } from './tree.ts';

/** A `t`, with what it was made for. */
export interface Translator {
  library: Library;
  flow: Flow;
  /** i18next's. Without them, the default one. */
  namespaces?: Thunk[];
  /** What stands before each key. */
  prefixes?: Thunk[];
  /** Nothing shows where it was made, so it may have any namespace and any prefix. */
  isStray?: boolean;
  /** It was made for a language of its own, which need not be the page's. */
  hasLanguage?: boolean;
  /** The arguments of vue-i18n's `useI18n`, which can have messages. */
  options?: Thunk[];
}

export interface Request {
  library: Library;
  flow: Flow;
  keys: Pattern[];
  /** `undefined` when they can be any. */
  namespaces: string[] | undefined;
  /** The source of a pattern for what can follow a key, such as `_one`. */
  ending: string;
  /** What is shown when a language lacks the key. */
  defaults: Thunk[];
  /** Whether that is the key itself. */
  showsKey: boolean;
  /** The calling component's own catalogues. */
  local: Catalogue[];
  /** Whether they are known to come before the project's. */
  prefersLocal: boolean;
  isStray: boolean;
  hasLanguage: boolean;
  /** The name by which `t` is called, such as `tm` or `rich`. */
  method: string;
  readsTags: boolean;
  /** Whether it can give an object or a list of messages. */
  givesObjects: boolean;
}

const PLURAL = '(?:(?:_ordinal)?_(?:zero|one|two|few|many|other|plural|\\d))?';
const CONTEXT = '(?:_[^.]+)?';
const BELOW = '(?:\\..*)?';
/** Paraglide's: `[{ match: { "count=one": "…" } }]`. */
const VARIANTS = '(?:(?:\\.\\d+)?\\.match\\..*)?';

export function requestFor(
  translator: Translator,
  method: string,
  [key, ...more]: Thunk[],
  lookup: Lookup,
): Request {
  const { library, flow, options } = translator;
  const option = (name: string) => more.flatMap((each) => childOf(each, name, lookup));
  const isOpen = more.some((each) => hasUnknownOptions(each, lookup));
  const has = (name: string) => isOpen || option(name).length > 0;
  const own = key ? patternsOf(key, lookup) : [];
  const isI18next = library === 'i18next' || library === 'unknown';
  const inner = isI18next ? option('keyPrefix') : [];
  const prefixes = prefixesOf(inner.length > 0 ? inner : translator.prefixes, lookup);
  const named = option('ns');
  const written = more.filter(({ expr }) => expr.kind === 'words');
  const given = /^(?:i18next|vue-i18n)$/.test(library)
    ? [...written.slice(0, 1), ...option('defaultValue'), ...option('default')]
    : [];
  // Sentences are often keys, with no catalogue for their own language.
  const showsKey = given.length === 0 && !/^(?:paraglide|next-intl|unknown)$/.test(library);
  const isGlobal = options?.some(
    (each) => plainText(childOf(each, 'useScope', lookup)[0]?.expr) === 'global',
  );
  const local =
    library === 'vue-i18n' && !isGlobal
      ? [
          ...blocksOf(flow, lookup),
          ...(options ?? []).flatMap((each) => byLanguage(each, lookup, 1)),
        ]
      : [];
  const namesLanguage =
    library !== 'i18next' && written.some(({ expr }) => isLanguage(plainText(expr) ?? ''));
  return {
    library,
    flow,
    keys: own.flatMap((each) => prefixes.flatMap((prefix) => withPrefix(prefix, each, library))),
    namespaces: namespacesOf(named.length > 0 ? named : translator.namespaces, translator, lookup),
    ending: endingOf(library, has),
    defaults: showsKey && key ? [key] : given,
    showsKey,
    local,
    prefersLocal: !!options,
    isStray: !!translator.isStray,
    hasLanguage:
      !!translator.hasLanguage ||
      namesLanguage ||
      [...option('lng'), ...option('locale')].length > 0,
    method,
    readsTags: /^(?:rich|markup|tag)$/.test(method),
    givesObjects:
      /^(?:\$?tm|raw)$|Object/.test(method) ||
      library === 'ngx-translate' ||
      (isI18next && has('returnObjects')),
  };
}

function hasUnknownOptions(thunk: Thunk, lookup: Lookup): boolean {
  return lookup
    .values(thunk)
    .some(({ expr }) =>
      expr.kind === 'object' ? expr.entries.some(({ key }) => !key) : expr.kind === 'computed',
    );
}

function endingOf(library: Library, has: (option: string) => boolean): string {
  if (library === 'paraglide') return VARIANTS;
  if (library !== 'i18next' && library !== 'unknown') return '';
  return has('context') ? CONTEXT : has('count') ? PLURAL : '';
}

function prefixesOf(thunks: Thunk[] = [], lookup: Lookup): Pattern[] {
  const all = thunks.flatMap((each) => patternsOf(each, lookup));
  return all.length > 0 ? all.map((each) => (each.join('*') ? concat(each, ['.']) : each)) : [['']];
}

function withPrefix(prefix: Pattern, key: Pattern, library: Library): Pattern[] {
  if (library === 'vue-i18n') {
    const dotted = key.map((each) => each.replace(/\[['"]?/g, '.').replace(/['"]?\]/g, ''));
    return dotted.join() === key.join() ? [key] : [key, dotted];
  }
  // In `ns:key`, the prefix goes between the two.
  const [, namespace, rest] =
    (library === 'i18next' && /^([\w/.-]+:)(.*)/s.exec(key[0] ?? '')) || [];
  return namespace && prefix.join('')
    ? [concat(concat([namespace], prefix), [rest ?? '', ...key.slice(1)])]
    : [concat(prefix, key)];
}

function namespacesOf(thunks: Thunk[] = [], { isStray }: Translator, lookup: Lookup) {
  const all = thunks.flatMap((each) => patternsOf(each, lookup));
  const isKnown = all.length > 0 ? all.every((each) => each.length === 1) : !isStray;
  return isKnown ? all.flat() : undefined;
}

/** Goes on into an object or a list of messages. Gives the steps that are then left. */
export function descend(request: Request, steps: Step[]): [Request, Step[]] {
  if (!request.givesObjects) return [request, steps];
  const [step, ...rest] = steps;
  const isMethod = !!rest[0] && 'args' in rest[0];
  if (!step || 'args' in step || isMethod)
    return [{ ...request, ending: step || request.ending ? request.ending : BELOW }, steps];
  const names: Pattern[] = step.keys?.map((each) => [each]) ?? [['', '']];
  const keys = request.keys.flatMap((key) =>
    // ngx-translate answers a list of keys with an object by those keys.
    names.map((name) => (name.join() === key.join() ? key : concat(concat(key, ['.']), name))),
  );
  return descend({ ...request, keys, defaults: [] }, rest);
}

/** Whether an argument can be a string that is written out. */
export function isWritten(thunk: Thunk | undefined, lookup: Lookup): boolean {
  return !!thunk && valuesOf(thunk, lookup).some(({ expr }) => plainText(expr) !== undefined);
}
