// From what a call asks for to the strings of the catalogues that can answer it.

import type { Lookup } from '../values.ts';
import type { Catalogue, Shelf } from './catalogues.ts';
import { concat, toKey, type Pattern } from './keys.ts';
import type { Request } from './request.ts';
import { leavesAt, type Leaf } from './tree.ts';

export interface Found extends Leaf {
  language?: string;
  /** Nothing of its key is known. */
  isGuess: boolean;
  /** Its key is known only in part. */
  isPartial: boolean;
}

export function findIn(
  catalogues: Catalogue[],
  request: Request,
  shelf: Shelf,
  lookup: Lookup,
): Found[] {
  const search = (key: Pattern, namespaces: string[] | undefined): Found[] =>
    catalogues.flatMap((catalogue) =>
      placesIn(catalogue, key, namespaces, request).flatMap(([path, hidden, shown]) =>
        catalogue
          .roots(lastWordOf(path))
          .flatMap((root) => leavesAt(root, toKey(path, request.ending), lookup))
          .map((leaf) => ({
            words: leaf.words,
            key: shown + leaf.key.slice(hidden),
            language: catalogue.language,
            isGuess: !/[\p{L}\p{N}]/u.test(key.join('')),
            isPartial: key.length > 1,
          })),
      ),
    );
  return request.keys.flatMap((key) => {
    for (const attempt of attemptsFor(key, request, shelf)) {
      const found = attempt.flatMap((each) => search(...each));
      if (found.length > 0) return found;
    }
    return [];
  });
}

type Attempt = [key: Pattern, namespaces: string[] | undefined][];

/** The ways to read a key, in the order in which they count. */
function attemptsFor(key: Pattern, request: Request, shelf: Shelf): Attempt[] {
  const { library, namespaces, isStray } = request;
  const [start = '', ...more] = key;
  const hasPrefixes = isStray && library !== 'vue-i18n' && library !== 'ngx-translate';
  const prefixed: Attempt = hasPrefixes && start ? [[concat(['', '.'], key), undefined]] : [];
  if (library === 'transloco') {
    // A scope's name, or its alias, need not be in the path of its files.
    const unscoped = /^[^.]+\.(.+)/s.exec(start)?.[1];
    return [[[key, []], ...prefixed], unscoped ? [[[unscoped, ...more], undefined]] : []];
  }
  if (library !== 'i18next' && library !== 'unknown') return [[[key, undefined], ...prefixed]];
  const [, namespace, rest] = /^([\w/.-]+):(.*)/s.exec(start) ?? [];
  const usual = shelf.defaultNamespaces.length > 0 ? shelf.defaultNamespaces : undefined;
  const own = namespaces?.length === 0 ? usual : namespaces;
  return [
    namespace ? [[[rest ?? '', ...more], [namespace]]] : [],
    start || more[0]?.[0] !== ':' ? [] : [[[more[0].slice(1), ...more.slice(1)], undefined]],
    [[key, own], ...prefixed],
    shelf.fallbackNamespaces.length > 0 ? [[key, shelf.fallbackNamespaces]] : [],
  ];
}

/** A key within a catalogue, how much of its start a caller doesn't write, and what it writes instead. */
type Place = [path: Pattern, hidden: number, shown: string];

function placesIn(
  { namespace }: Catalogue,
  key: Pattern,
  namespaces: string[] | undefined,
  { library }: Request,
): Place[] {
  const whole: Place = [key, 0, ''];
  if (namespace === undefined) {
    const levels = library === 'i18next' ? (namespaces ?? ['translation', 'common']) : [];
    return [
      whole,
      ...levels.map((each): Place => [concat([`${each}.`], key), each.length + 1, '']),
    ];
  }
  // Files are often merged into one object, each under its name.
  const [start = '', ...more] = key;
  const depth = namespace.split('/').length;
  const names = start.split('.');
  const head = names.slice(0, depth).join('.');
  const isUnder = names.length > depth && plain(head) === plain(namespace);
  const under: Place[] = isUnder ? [[[start.slice(head.length + 1), ...more], 0, `${head}.`]] : [];
  const isMeant = namespaces?.some((each) => plain(each) === plain(namespace)) ?? true;
  return isMeant ? [whole, ...under] : under;
}

const plain = (name: string) => name.replace(/[-_./]/g, '').toLowerCase();

/** A part of a key that its file must have as it is, whatever that escapes. */
function lastWordOf(key: Pattern): string {
  return (
    key
      .join(' ')
      .match(/[a-z]\w*/gi)
      ?.at(-1) ?? ''
  );
}
