// Chooses among languages, and makes messages of the strings that a call can show.

import type { Words } from '../../../shared-loc/flow/expr.ts';
import { refuse } from '../../../shared-loc/syntax.ts';
import { squeeze } from '../match.ts';
import type { Lookup, Message } from '../values.ts';
import { shelfFor, type Catalogue, type Shelf } from './catalogues.ts';
import { findIn, type Found } from './find.ts';
import { syntaxOf } from './libraries.ts';
import { fit, shapesOf, writerAt, type Shape } from './parts.ts';
import type { Request } from './request.ts';

/** With more languages than this, and a page that knows its own, the others are not read. */
const FEW_LANGUAGES = 8;
/** A message with none of these shows just what is written. */
const MARKS = /[{<@|$'\\]/;

export function messagesFor(request: Request, lookup: Lookup): Message[] {
  const shelf = shelfFor(request.flow, lookup);
  const local = findIn(request.local, request, shelf, lookup);
  const found = local.length > 0 ? local : findByLanguage(request, shelf, lookup);
  const rank = (each: Found) => rankOf(each.language, lookup.page.languages);
  const isKnown = !!lookup.page.knowsLanguage && !request.hasLanguage;
  const all = [...distinct(found), ...defaultsOf(request, found, lookup)]
    .filter((each) => !each.isPartial || mayShow(each.words, lookup.page.text))
    .sort((a, b) => rank(a) - rank(b))
    .map((each) => ({ ...each, shapes: shapesFor(each, request, shelf, lookup) }));
  return all.flatMap((each) => {
    // Where the library says what it tries first, that has the words if it can have them at all.
    const before = all.filter(
      (other) => isKnown && rank(other) < rank(each) && (other.key === each.key || !other.isGuess),
    );
    const isTaken = (shown: string) => before.some(({ shapes }) => gives(shapes, shown));
    return toMessages(each, request, shelf, found, isTaken);
  });
}

function findByLanguage(request: Request, shelf: Shelf, lookup: Lookup): Found[] {
  const { catalogues } = shelf;
  const isMany = new Set(catalogues.map(({ language }) => language)).size > FEW_LANGUAGES;
  const isShown = ({ language }: Catalogue) => rankOf(language, lookup.page.languages) < UNRANKED;
  const isNarrow = isMany && lookup.page.knowsLanguage && !request.hasLanguage;
  const found = isNarrow ? findIn(catalogues.filter(isShown), request, shelf, lookup) : [];
  return found.length > 0 ? found : findIn(catalogues, request, shelf, lookup);
}

const UNRANKED = 1000;

/** `de-AT` comes before `de`, and both before the next language. */
function rankOf(language: string | undefined, languages: string[]): number {
  const spell = (name: string) => name.replace(/[-_]|(?<=^[a-z]{2})(?=[A-Z])/g, '-').toLowerCase();
  const own = spell(language ?? '');
  const ranks = languages.map(spell).map((each, index) => {
    if (each === own) return 2 * index;
    return each.startsWith(`${own}-`) || own.startsWith(`${each}-`) ? 2 * index + 1 : UNRANKED;
  });
  return Math.min(UNRANKED, ...ranks);
}

/** A string can be found by its file's name and through a set-up too. */
function distinct(found: Found[]): Found[] {
  const sureLast = found.toSorted((a, b) => Number(b.isGuess) - Number(a.isGuess));
  return [...new Map(sureLast.map((each) => [each.words, each])).values()];
}

/** Whether the language shown is among those that have a key, for all that the page says. */
export function hasShown(languages: (string | undefined)[], { page }: Lookup): boolean {
  return languages.some(
    (each) => !each || !page.languages[0] || rankOf(each, page.languages) < UNRANKED,
  );
}

/** A default is never shown in a language that has the key. Without one, the key itself is. */
function defaultsOf({ defaults, keys }: Request, found: Found[], lookup: Lookup): Found[] {
  const known = found.filter(({ isGuess }) => !isGuess);
  return defaults
    .flatMap((each) => lookup.values(each))
    .flatMap(({ expr: words, isLoose, message }) => {
      if (words.kind !== 'words' || message) return [];
      const isKey = keys.some(([start]) => start?.endsWith(words.value));
      const bare = words.value.replace(/^[\w/.-]+:/, '');
      const own = known.filter(({ key }) => !isKey || key.includes(bare));
      if (
        hasShown(
          own.map(({ language }) => language),
          lookup,
        )
      )
        return [];
      const key = isKey ? words.value : (keys[0]?.join('…') ?? '');
      return { words, key, isGuess: !!isLoose, isPartial: false };
    });
}

function mayShow({ value }: Words, text: string | undefined): boolean {
  return !text || MARKS.test(value) || squeeze(text).includes(squeeze(value));
}

const gives = (shapes: Shape[], shown: string) => shapes.some((shape) => fit(shape, shown));

type Shaped = Found & { shapes: Shape[] };

const linkedKeys = new WeakMap<Words, string>();

function shapesFor({ words, language }: Found, request: Request, shelf: Shelf, lookup: Lookup) {
  return shapesOf(words, syntaxOf(request.library, shelf.dependencies), (key) => {
    const same = [...request.local, ...shelf.catalogues].filter(
      (each) => each.language === language,
    );
    const found = distinct(findIn(same, { ...request, keys: [[key]] }, shelf, lookup));
    for (const each of found) linkedKeys.set(each.words, each.key);
    return found.map((each) => each.words);
  });
}

/** One for the string itself, and one for each other message that it shows in it. */
function toMessages(
  { words: outer, key, language, isGuess, shapes }: Shaped,
  request: Request,
  shelf: Shelf,
  found: Found[],
  isTaken: (shown: string) => boolean,
): Message[] {
  const writers = new Set(shapes.flatMap((shape) => shape.flatMap(({ by }) => [...new Set(by)])));
  return [...writers].map((words) => ({
    words,
    key: words === outer ? key : (linkedKeys.get(words) ?? key),
    language,
    isLoose: isGuess,
    shows: (shown) => gives(shapes, shown) && !isTaken(shown),
    writes: (shown, at) => shapes.some((shape) => writerAt(shape, shown, at) === words),
    escape(typed) {
      const keyed = found.find((each) => each.words !== words && each.key === words.value);
      if (keyed && !language)
        refuse(
          `These words are also their key in ${keyed.words.flow.source.file}. Add a message for this language, or rename the key everywhere.`,
        );
      const syntax = syntaxOf(request.library, shelf.dependencies);
      return syntax.escape(typed, words.value, request.readsTags);
    },
  }));
}
