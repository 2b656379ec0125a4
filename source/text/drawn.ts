// Components that run on the server leave no chain in the page. The stamps around an element still
// tell how it was reached: from the page's file, each of those tags must draw the next.

import { LocstampError } from '../../shared-loc/browser/error.ts';
import type { TextLink, TextQuery } from '../../shared-loc/browser/text.ts';
import { member, plainText, UNKNOWN, type Expr, type Markup } from '../../shared-loc/flow/expr.ts';
import { slotKey } from '../../shared-loc/flow/single-file.ts';
import { languagesOf } from '../file-kinds.ts';
import { LANGUAGES } from '../languages.ts';
import { safelyDecoded } from '../urls.ts';
import { tagAt } from './callers.ts';
import { partsOf } from './match.ts';
import type { Modules } from './modules.ts';
import { Tracer } from './trace.ts';
import type { Context, Lookup, Thunk, Value } from './values.ts';

const MOST_WAYS = 200;
const MOST_DEPTH = 40;
/** Nothing is known of what called the component. */
const ANYWHERE: Context = { link: 0 };

export interface Drawn {
  /** The page's chain, without what it only guessed from stamps. */
  chain: TextLink[];
  /** Each way in which the tag can have come to be drawn. */
  contexts: Context[];
}

/** Gives `undefined` unless the tag, or one around it, was drawn by a component on the server. */
export function findDrawn(tag: Markup, query: TextQuery, modules: Modules): Drawn | undefined {
  const around = (query.around ?? []).map((stamp) => stampedTag(stamp, modules)).reverse();
  if (![...around, tag].some(isOnServer)) return undefined;
  const isGuess = ({ site }: TextLink) => !!site && !!tagAt(site, modules)?.isElement;
  const chain = isOnServer(tag) ? [] : query.chain.filter((link) => !isGuess(link));
  // An island's framework knows its own calls, and only its outermost component has no site.
  if (chain.some(({ site }) => site)) return { chain, contexts: [] };
  if (around.at(-1) !== tag) around.push(tag);
  const tracer = new Tracer(modules, [], query);
  let shown = pagesOf(query, modules).flatMap((page) =>
    tracer.values({ expr: page, context: ANYWHERE }, [{ args: [] }]),
  );
  let contexts: Context[] = [];
  for (const next of around) {
    const top = new Top(shown, tracer);
    contexts = top.elements.filter(({ expr }) => expr === next).map(({ context }) => context);
    if (contexts.length > MOST_WAYS) contexts = [];
    if (contexts.length === 0 || top.isOpen) contexts.push(ANYWHERE);
    shown = next ? contexts.flatMap((each) => tracer.values(contentOf(next, each))) : [];
  }
  return { chain: [], contexts: tracer.isCutShort ? [ANYWHERE] : contexts };
}

/** Whether these values can show something that is not known. */
export function mayBeComputed(values: Value[], lookup: Lookup): boolean {
  return new Top(values, lookup).isOpen;
}

function isOnServer(tag: Markup | undefined): boolean {
  return !!tag && languagesOf(tag.flow.source.path).some(({ pagesAt }) => pagesAt);
}

function stampedTag(stamp: string, modules: Modules): Markup | undefined {
  try {
    return tagAt(modules.project.locate(stamp), modules);
  } catch (error) {
    if (error instanceof LocstampError) return undefined;
    throw error;
  }
}

/** The components that can be the page. One that can't be followed is not known. */
function pagesOf(query: TextQuery, modules: Modules): Expr[] {
  const path = safelyDecoded(query.path ?? '');
  const { hostRoot, hostResolve } = modules.project;
  const base = (hostResolve.base ?? '').replace(/\/$/, '');
  if (!path || !`${path}/`.startsWith(`${base}/`)) return [];
  return LANGUAGES.flatMap(({ pagesAt }) => pagesAt?.(path.slice(base.length), hostRoot) ?? []).map(
    (file) => {
      const flow = modules.open(file);
      // It can hand its URL to another page.
      const page = flow && !flow.code.includes('.rewrite(') && flow.exports.get('default');
      return page || UNKNOWN;
    },
  );
}

function contentOf({ props }: Markup, context: Context): Thunk {
  return { expr: member(props, slotKey()), context };
}

/** The outermost stamped elements that some values draw. */
class Top {
  readonly elements: Value[] = [];
  /** Whether they can draw more, which is not known. */
  isOpen = false;
  readonly #lookup: Lookup;

  constructor(values: Value[], lookup: Lookup) {
    this.#lookup = lookup;
    this.#add(values, 0);
  }

  #add(values: Value[], depth: number): void {
    for (const value of values) {
      const { expr, context, isLoose } = value;
      if (isLoose) continue;
      if (expr.kind === 'computed' || depth === MOST_DEPTH) this.isOpen = true;
      else if (expr.kind !== 'markup') this.#addAll(partsOf(expr), context, depth);
      else if (this.#isStamped(expr)) this.elements.push(value);
      else this.#addCall(expr, context, depth);
    }
  }

  #addAll(all: Expr[], context: Context, depth: number): void {
    for (const expr of all) this.#add(this.#lookup.values({ expr, context }), depth + 1);
  }

  #addCall(tag: Markup, context: Context, depth: number): void {
    const types = tag.type ? this.#lookup.values({ expr: tag.type, context }) : [];
    const own = types.filter(({ expr, isLoose }) => expr.kind === 'function' && !isLoose);
    const call = [{ args: [{ expr: tag.props, context }] }];
    for (const each of own) this.#add(this.#lookup.values(each, call), depth + 1);
    const isUnknown = types.some(({ expr }) => expr.kind === 'computed');
    // A library draws only what it is given. A component that is computed can be any of the user's.
    this.isOpen ||= isUnknown && !!tag.isRaw;
    if (own.length > 0 && !isUnknown && !types.some(({ expr }) => expr.kind === 'words')) return;
    const slots = tag.props.entries.filter(({ key }) =>
      /^(?:#|children$)/.test(plainText(key) ?? ''),
    );
    this.#addAll(
      slots.map(({ value }) => value),
      context,
      depth,
    );
  }

  #isStamped({ isElement, isRaw, name, flow }: Markup): boolean {
    if (!isElement || isRaw) return false;
    const { stamper } = this.#lookup.modules.project;
    const source = stamper.accept(flow.source.path);
    return !!source && (stamper.options.shouldTag?.(name, { file: source.file }) ?? true);
  }
}
