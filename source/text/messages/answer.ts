// Chooses among languages, and makes messages of the strings that a call can show.

import type { Words } from '../../../shared-loc/flow/expr.ts';
import { refuse } from '../../../shared-loc/syntax.ts';
import { squeeze } from '../match.ts';
import type { Lookup, Message } from '../values.ts';
import { shelfFor, type Shelf } from './catalogues.ts';
import { findIn, type Found } from './find.ts';
import { rankingFor, UNRANKED, type Ranking } from './languages.ts';
import { syntaxOf } from './libraries.ts';
import { fit, shapesOf, writerAt, type MessageSyntax, type Shape } from './parts.ts';
import type { Request } from './request.ts';
import { VERBATIM } from './syntaxes.ts';

/** With more languages than this, and a page that knows its own, the others are not read. */
const FEW_LANGUAGES = 8;
/** A message with none of these shows just what is written. */
const MARKS = /[{<@|$'\\]/;
const NAMESPACE = /^[\w/.-]+:/;

/** @property isKey It is the key itself, which is shown for want of a message. */
type Source = Found & { isKey?: boolean };
type Shaped = Source & { shapes: Shape[] };

const gives = (shapes: Shape[], shown: string) => shapes.some((shape) => fit(shape, shown));

export class Answer {
  readonly #request: Request;
  readonly #lookup: Lookup;
  readonly #shelf: Shelf;
  readonly #ranking: Ranking;
  readonly #found: Found[];
  readonly #linkedKeys = new Map<Words, string>();

  constructor(request: Request, lookup: Lookup) {
    this.#request = request;
    this.#lookup = lookup;
    this.#shelf = shelfFor(request.flow, lookup);
    const written = [...request.local, ...this.#shelf.catalogues].map(({ language }) => language);
    const { languages, knowsLanguage, text } = lookup.page;
    const page = { text, languages, knowsLanguage: knowsLanguage && !request.hasLanguage };
    this.#ranking = rankingFor(page, written);
    this.#found = distinct(this.#find(new Set(written).size));
  }

  /** Whether the language shown has the key, for all that the page says. */
  isTranslated(isMeant: (key: string) => boolean = () => true): boolean {
    const isShown = (language: string | undefined) =>
      !language || !this.#lookup.page.languages[0] || this.#ranking.of(language) < UNRANKED;
    return this.#found.some(
      ({ isGuess, key, language }) => !isGuess && isMeant(key) && isShown(language),
    );
  }

  /** Likeliest first. */
  messages(): Message[] {
    const rank = ({ language }: Source) => this.#ranking.of(language);
    const text = squeeze(this.#lookup.page.text);
    const mayShow = ({ value }: Words) => MARKS.test(value) || text.includes(squeeze(value));
    const all = [...this.#found, ...this.#defaults()]
      .filter(({ isPartial, words }) => !isPartial || mayShow(words))
      .sort((a, b) => rank(a) - rank(b))
      .map((each) => ({ ...each, shapes: this.#shapesOf(each) }));
    return all.flatMap((each) => {
      // What the library tries first has the words, if it can have them at all.
      const isBefore = (other: Shaped) =>
        rank(other) < rank(each) && (other.key === each.key || !other.isGuess);
      const isTaken = (shown: string) =>
        this.#ranking.isKnown && all.some((other) => isBefore(other) && gives(other.shapes, shown));
      return this.#messagesIn(each, isTaken);
    });
  }

  #find(languages: number): Found[] {
    const { local, prefersLocal } = this.#request;
    const { catalogues } = this.#shelf;
    const isNarrow = languages > FEW_LANGUAGES && this.#ranking.isKnown;
    const shown = catalogues.filter(({ language }) => this.#ranking.of(language) < UNRANKED);
    const attempts = [
      prefersLocal && local,
      isNarrow && [...local, ...shown],
      [...local, ...catalogues],
    ];
    for (const each of attempts) {
      const found = each ? findIn(each, this.#request, this.#shelf, this.#lookup) : [];
      if (found.length > 0) return found;
    }
    return [];
  }

  /** A default is never shown in a language that has the key. */
  #defaults(): Source[] {
    const { defaults, showsKey: isKey, keys } = this.#request;
    const values = defaults.flatMap((each) => this.#lookup.values(each));
    return values.flatMap(({ expr: words, isLoose, message }) => {
      if (words.kind !== 'words' || message) return [];
      const bare = words.value.replace(NAMESPACE, '');
      if (this.isTranslated((key) => !isKey || key.includes(bare))) return [];
      const key = isKey ? words.value : (keys[0]?.join('…') ?? '');
      return { words, key, isKey, isGuess: !!isLoose, isPartial: false };
    });
  }

  #syntaxOf({ isKey }: Source): MessageSyntax {
    const { library, method } = this.#request;
    return isKey && library !== 'i18next'
      ? VERBATIM
      : syntaxOf(library, this.#shelf.dependencies, method);
  }

  #shapesOf(source: Source): Shape[] {
    const request = this.#request;
    return shapesOf(source.words, this.#syntaxOf(source), (key) => {
      const all = [...request.local, ...this.#shelf.catalogues];
      const same = all.filter(({ language }) => language === source.language);
      const found = distinct(
        findIn(same, { ...request, keys: [[key]] }, this.#shelf, this.#lookup),
      );
      for (const each of found) this.#linkedKeys.set(each.words, each.key);
      return found.map(({ words }) => words);
    });
  }

  /** One for the string itself, and one for each other message that it shows in it. */
  #messagesIn(source: Shaped, isTaken: (shown: string) => boolean): Message[] {
    const { shapes, key, language, isGuess } = source;
    const writers = new Set(shapes.flatMap((shape) => shape.flatMap(({ by }) => [...new Set(by)])));
    return [...writers].map((words) => ({
      words,
      key: words === source.words ? key : (this.#linkedKeys.get(words) ?? key),
      language,
      isLoose: isGuess,
      shows: (shown) => gives(shapes, shown) && !isTaken(shown),
      writes: (shown, at) => shapes.some((shape) => writerAt(shape, shown, at) === words),
      escape: (typed) => {
        if (source.isKey) this.#requireFreeKey(words.value, typed);
        return this.#syntaxOf(source).escape(typed, words.value, this.#request.readsTags);
      },
    }));
  }

  #requireFreeKey(key: string, typed: string): void {
    const user = this.#found.find((each) => each.key.includes(key.replace(NAMESPACE, '')));
    if (user)
      refuse(
        `These words are also their key in ${user.words.flow.source.file}. Add a message for this language, or rename the key everywhere.`,
      );
    if (this.#request.library === 'i18next' && NAMESPACE.test(typed) && !NAMESPACE.test(key))
      refuse(
        'These words are also a key, and i18next can take what is before ":" for a namespace.',
      );
  }
}

/** A string can be found by its file's name and through a set-up too. */
function distinct(found: Found[]): Found[] {
  const sureLast = found.toSorted((a, b) => Number(b.isGuess) - Number(a.isGuess));
  return [...new Map(sureLast.map((each) => [each.words, each])).values()];
}
