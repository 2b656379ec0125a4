// Where the words that a page shows are written. It works outward from what is known exactly: the
// element's own tag, or the call that drew it.

import type { TextLink, TextQuery } from '../../shared-loc/browser/text.ts';
import { isSamePlace } from '../../shared-loc/browser/location.ts';
import {
  member,
  plainText,
  type Expr,
  type Markup,
  type Words,
} from '../../shared-loc/flow/expr.ts';
import { isSetting } from '../config-files.ts';
import { tagAt } from './callers.ts';
import { findDrawn, mayBeComputed } from './drawn.ts';
import { distinct, Matcher, squeeze, type Piece } from './match.ts';
import { Modules, type TextProject } from './modules.ts';
import { everythingIn } from './reach.ts';
import { Tracer } from './trace.ts';
import type { Context, Message, Value } from './values.ts';

export interface Match {
  words: Words;
  message?: Message;
  /** For an object's key: the names that it can't be changed to. */
  taken?: string[];
}

export interface Located {
  /** Likeliest first. */
  matches: Match[];
  /** Whether the first is known to be the one. */
  isSure: boolean;
}

const MOST_MATCHES = 20;
/** Further out stand providers and routers, whose props reach the whole app. */
const MOST_OUTER_CALLS = 8;
const MOST_FILES_FOR_CANDIDATES = 12;

/** Names that style, link or identify a thing. Words equal to such a value are a coincidence. */
const NEVER_SHOWN =
  /^(?:aria|data)-|^aria[A-Z]|^(?:class(?:name)?|style|sx|id|key|ref|slot|role|type|for|htmlfor|href|to|path|url|src|variant|size|color|severity|\w*styleClass|field|accessorKey)$/i;

export function locateWords(project: TextProject, query: TextQuery): Located {
  if (!squeeze(query.text)) return { matches: [], isSure: false };
  const modules = new Modules(project);
  const tag = query.loc ? tagAt(query.loc, modules) : undefined;
  const { chain, contexts } = (tag && findDrawn(tag, query, modules)) ?? { ...query, contexts: [] };
  const search = new Search(modules, { ...query, chain });
  const found = distinct(tag ? search.fromAny(tag, contexts) : []);
  const firm = found.filter(({ isLoose }) => !isLoose);
  const isSure = firm.length === 1 && !search.tracer.isCutShort && !search.modules.isCutShort;
  const all = isSure ? firm : distinct([...firm, ...found, ...search.elsewhere(found.length > 0)]);
  const matches = all
    .filter(({ expr }) => !isSetting(expr as Words))
    .slice(0, MOST_MATCHES)
    .map(({ expr, message, taken }) => ({ words: expr as Words, message, taken }));
  return { matches, isSure: isSure && matches.length > 0 };
}

class Search {
  readonly modules: Modules;
  readonly tracer: Tracer;
  readonly #query: TextQuery;
  readonly #matcher: Matcher;

  constructor(modules: Modules, query: TextQuery) {
    this.modules = modules;
    this.#query = query;
    this.tracer = new Tracer(modules, query.chain, query);
    // A component that has an element of its own for these words shows them a second time.
    this.#matcher = new Matcher(query.text, this.tracer, !query.isRepeated);
  }

  /** @param contexts The ways in which the tag can have been drawn. With none, the chain tells. */
  fromAny(tag: Markup, contexts: Context[]): Value[] {
    if (contexts.length === 0) return this.#from(tag);
    const found = contexts.map((context) => this.#from(tag, context));
    const expr = member(tag.props, this.#query.attribute ?? 'children');
    // Where the page has the words twice, this copy can be one that another call has computed.
    const isRival = (context: Context, index: number) =>
      found[index]?.every(({ isLoose }) => isLoose) &&
      mayBeComputed(this.tracer.values({ expr, context }), this.tracer);
    const hasRival = this.#query.isRepeated && contexts.some(isRival);
    return found.flat().map((each) => (hasRival ? { ...each, isLoose: true } : each));
  }

  #from(tag: Markup, drawnIn?: Context): Value[] {
    const { isOwn, exact, attribute, chain, loc } = this.#query;
    const index = chain.findIndex(({ site }) => isSamePlace(site, loc));
    // A custom element, like an Angular component's host, is both an element of the caller's and a link of the chain.
    const context = drawnIn ?? { link: index + 1 };
    const hosted = attribute ? undefined : this.#hostedBy(chain[index]);
    const inHost = () =>
      hosted ? this.tracer.values({ expr: hosted, context: { link: index } }) : [];
    if (hosted && exact) return this.#pieces(inHost());
    const content = () =>
      hosted ? inHost() : this.tracer.values({ expr: member(tag.props, 'children'), context });
    const mayHoldRaw = !exact && tag.isElement && !attribute;
    const inRaw = mayHoldRaw ? this.#pieces(this.#matcher.inRawElements(content())) : [];
    if (inRaw.length > 0) return inRaw;
    if (!isOwn) return this.#inCall(tag, context, chain[index]?.holders, exact || !tag.isElement);
    const shown = this.tracer.values({ expr: member(tag.props, attribute ?? 'children'), context });
    // A directive, or the component whose host it is, can fill an empty tag.
    return shown.length > 0
      ? this.#pieces(shown)
      : this.#inCall(tag, context, chain[index]?.holders, false);
  }

  #hostedBy(link: TextLink | undefined): Expr | undefined {
    return link?.file ? this.modules.open(link.file)?.hosts.get(link.name) : undefined;
  }

  /** Equal words that nothing leads to: in the outer calls' props, and in the files that were read. */
  elsewhere(hasAny: boolean): Value[] {
    this.modules.allow(MOST_FILES_FOR_CANDIDATES);
    const inCalls = this.#query.chain.slice(0, MOST_OUTER_CALLS).flatMap(({ site }, index) => {
      const tag = site && tagAt(site, this.modules);
      return tag ? this.#inProps([{ expr: tag.props, context: { link: index + 1 } }]) : [];
    });
    const wanted = squeeze(this.#query.text);
    const written = this.modules.all
      .flatMap((flow) => flow.words)
      .filter(({ form }) => form !== 'data');
    const equal = written.filter(({ value }) => squeeze(value) === wanted);
    // Code often changes the case of what it shows.
    const isAlike = ({ value }: Words) => squeeze(value).toLowerCase() === wanted.toLowerCase();
    const inFiles = equal.length > 0 || hasAny ? equal : written.filter(isAlike);
    return [...inCalls, ...inFiles.map((expr) => ({ expr, context: { link: 0 } }))];
  }

  /**
   * A library shows any of what it is given.
   * @param holders The props that are seen to hold the words, in the running page.
   */
  #inCall(tag: Markup, context: Context, holders: string[] = [], withContent: boolean): Value[] {
    const { attribute, isRepeated } = this.#query;
    const prop = (key: string) =>
      this.tracer
        .values({ expr: member(tag.props, key), context })
        .map((each) => ({ key, ...each }));
    const named = attribute ? this.#pieces(prop(attribute)) : [];
    if (named.some(({ isLoose }) => !isLoose)) return named;
    // A slot's content is a function.
    const content = (withContent && !attribute ? prop('children') : []).flatMap((each) =>
      each.expr.kind === 'function' && !each.isLoose
        ? this.tracer.values(each, [{ args: [] }])
        : each,
    );
    const inContent = this.#inContent(content);
    const byProp = new Map(
      this.#propNames(tag, context).map((name) => [name, this.#inProps(prop(name))]),
    );
    byProp.set('children', inContent);
    const holding = holders.map(camelCase).filter((name) => this.#mayShow(name));
    const isFirm = (values: Value[] = []) => values.some(({ isLoose }) => !isLoose);
    const matching = [...byProp]
      .filter(([, values]) => isFirm(values))
      .map(([name]) => camelCase(name));
    // The words can also come from a prop, or from content, that leads to nothing written.
    const hasRival =
      holding.some((name) => !matching.includes(name)) ||
      (isRepeated &&
        !isFirm(inContent) &&
        holding.length === 0 &&
        content.some(({ expr }) => expr.kind === 'computed'));
    return [...byProp].flatMap(([name, values]) => {
      // Slots are not among the running props.
      const isRuledOut =
        holding.length > 0 && !holding.includes(camelCase(name)) && !/^(?:#|children$)/.test(name);
      // A plain element's `title` is a tooltip, whatever a script has put into the element.
      const isTooltip = name === 'title' && tag.isElement && !tag.name.includes('-');
      return hasRival || isRuledOut || isTooltip
        ? values.map((each) => ({ ...each, isLoose: true }))
        : values;
    });
  }

  /** An icon font draws the icon whose name is the text of an `<i>`. */
  #mayShow(name: string): boolean {
    return /^icon$/i.test(name) ? this.#query.tag === 'i' : !NEVER_SHOWN.test(name);
  }

  #propNames(tag: Markup, context: Context): string[] {
    const namesIn = (expr: Value['expr'], from: Context, depth: number): string[] =>
      expr.kind !== 'object' || depth > 8
        ? []
        : expr.entries.flatMap(({ key, value }) =>
            key
              ? (plainText(key) ?? [])
              : this.tracer
                  .values({ expr: value, context: from })
                  .flatMap((each) => namesIn(each.expr, each.context, depth + 1)),
          );
    return [...new Set(namesIn(tag.props, context, 0))].filter(
      (name) => name !== 'children' && this.#mayShow(name),
    );
  }

  /** A library can put each child in an element of its own, or read its tags as data. */
  #inContent(content: Value[]): Value[] {
    const whole = this.#pieces(content);
    if (whole.length > 0) return whole;
    const parts = content.flatMap(({ expr, context }) =>
      expr.kind === 'join'
        ? expr.parts.flatMap((part) => this.tracer.values({ expr: part, context }))
        : [],
    );
    return this.#inProps([...content, ...parts]);
  }

  #inProps(props: Value[], seen = new Set<Value['expr']>()): Value[] {
    const all = everythingIn(props, this.tracer, seen);
    const shown = all.map((each) =>
      this.#mayShow(each.key ?? '') ? each : { ...each, isLoose: true },
    );
    const texts = shown.filter(({ expr }) => /^(?:words|join|markup)$/.test(expr.kind));
    const inTags = shown.flatMap(({ expr, context, isLoose }) =>
      expr.kind === 'markup' && !expr.isElement && !seen.has(expr.props)
        ? this.#inProps(
            [{ expr: expr.props, context, isLoose: isLoose || this.#query.isRepeated }],
            seen,
          )
        : [],
    );
    return [...this.#pieces(texts.map((each) => ({ ...each, isSearched: true }))), ...inTags];
  }

  /** The words at the character that is meant. Where that is computed, the others are only loose. */
  #pieces(values: Value[]): Value[] {
    const { text, at } = this.#query;
    const offset = squeeze(text.slice(0, at)).length;
    const isWorded = ({ value: { expr } }: Piece) =>
      expr.kind === 'words' && /[\p{L}\p{N}]/u.test(expr.value);
    return this.#matcher.read(values).flatMap((pieces) => {
      const meant = pieces.find(({ start, end }) => start <= offset && offset < end);
      const isValue =
        meant?.value.message?.writes(
          squeeze(text).slice(meant.start, meant.end),
          offset - meant.start,
        ) === false;
      return meant
        ? [isValue ? { ...meant.value, isLoose: true } : meant.value]
        : pieces.filter(isWorded).map(({ value }) => ({ ...value, isLoose: true }));
    });
  }
}

/** A running prop can be a private field, such as `_header` for the input `header`. */
function camelCase(name: string): string {
  return name.replace(/^_/, '').replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
}
