// Follows an expression back to all the values that it can have. It runs nothing, and takes every
// branch: the words on the page then choose among what it finds.

import type { TextLink } from '../../shared-loc/browser/text.ts';
import {
  keyOf,
  plainText,
  UNKNOWN,
  type Entry,
  type Expr,
  type Fn,
  type Props,
} from '../../shared-loc/flow/expr.ts';
import type { Flow } from '../../shared-loc/flow/flow.ts';
import { findCaller } from './callers.ts';
import { providedTo } from './contexts.ts';
import { translatedCall, translatedImport } from './messages/translations.ts';
import type { Modules } from './modules.ts';
import { reachFrom } from './reach.ts';
import { shownRows } from './rows.ts';
import {
  ITSELF,
  type Context,
  type Lookup,
  type Page,
  type Step,
  type Thunk,
  type Value,
} from './values.ts';

/** Far above what real look-ups take. It ends the search in code that branches without end. */
const MOST_STEPS = 200_000;
/** An expression can be met again on the way to its own value, as `list` is in `list = [...list]`. */
const MOST_RETURNS = 3;

type Kind<K extends Expr['kind']> = Extract<Expr, { kind: K }>;

export class Tracer implements Lookup {
  readonly modules: Modules;
  readonly page: Page;
  readonly #chain: TextLink[];
  /** By link: a component that calls itself meets its expressions anew at each one. */
  readonly #open: Map<Expr, number>[] = [];
  readonly #callers = new Map<Fn | Props, Map<number, Thunk | undefined>>();
  readonly #asked: { values: Expr[]; context: Context; steps: Step[] }[] = [];
  #steps = 0;

  constructor(modules: Modules, chain: TextLink[], page: Page) {
    this.modules = modules;
    this.#chain = chain;
    this.page = page;
  }

  /** Whether some values were left out, so that none is known to be the only one. */
  get isCutShort(): boolean {
    return this.#steps > MOST_STEPS;
  }

  values({ expr, context }: Thunk, steps: Step[] = []): Value[] {
    const open = (this.#open[context.link] ??= new Map());
    const times = open.get(expr) ?? 0;
    if (times === MOST_RETURNS || ++this.#steps > MOST_STEPS) return [];
    open.set(expr, times + 1);
    const found = this.#follow(expr, context, steps);
    open.set(expr, times);
    return found;
  }

  #follow(expr: Expr, context: Context, steps: Step[]): Value[] {
    const of = (inner: Expr, rest = steps) => this.values({ expr: inner, context }, rest);
    const [step, ...rest] = steps;
    switch (expr.kind) {
      case 'name': {
        const values = expr.scope.valuesOf(expr.name);
        if (values) return this.#assigned(values, context, steps);
        return of(this.modules.global(expr.name) ?? UNKNOWN);
      }
      case 'member':
        return this.#member(expr, context, steps);
      case 'key':
        return step ? of(UNKNOWN) : this.#keysIn(expr.of, context);
      case 'call': {
        const globbed = this.modules.globbed(expr);
        if (globbed) return of(globbed);
        const translated = translatedCall(expr, context, steps, this);
        if (translated) return translated;
        const args = expr.args.map((each) => ({ expr: each, context }));
        const provided = providedTo(expr, context, this.#chain, this);
        return [
          ...provided.flatMap((each) => this.values(each, steps)),
          ...of(expr.callee, [{ args }, ...steps]),
        ];
      }
      case 'either':
        return expr.options.flatMap((each) => of(each));
      case 'box':
        return this.#unboxed(expr, context, steps);
      case 'default': {
        const given = of(expr.value);
        const isGiven = given.some((each) => each.expr.kind === 'words' && !each.isLoose);
        return [...given, ...of(expr.fallback).map((each) => (isGiven ? loose(each) : each))];
      }
      case 'import':
        return (
          translatedImport(expr, context, steps, this) ??
          this.#exported(this.modules.imported(expr.from, expr.flow), expr.name, context, steps)
        );
      case 'parameter':
        return this.#argument(expr, context, steps);
      case 'props':
        return this.values(this.#propsOf(expr, context), steps);
      case 'computed':
        return reachFrom(expr.from, context, steps, this);
    }
    if (!step || step === ITSELF) return [{ expr, context }];
    if ('args' in step)
      return expr.kind === 'function' ? this.#results(expr, context, step.args, rest) : [];
    if (expr.kind === 'object') return this.#property(expr.entries, step, context, rest);
    if (expr.kind === 'array') return this.#items(expr, step.keys, context, steps);
    // A method of a string makes another string, such as its capitals.
    return expr.kind === 'words' && rest[0] && 'args' in rest[0] ? of(UNKNOWN, []) : [];
  }

  #member({ of: expr, key, isRow }: Kind<'member'>, context: Context, steps: Step[]): Value[] {
    const read = (rest: Step[]) =>
      this.values({ expr, context }, [{ keys: this.#keys(key, context) }, ...rest]);
    const { rows = [] } = this.page;
    // A library can also give a view a list of rows, or a wrapper around one.
    const isList = steps[0] && 'keys' in steps[0] && !steps[0].keys;
    const shown = isRow && !isList && rows.length > 0 ? shownRows(read([ITSELF]), rows) : [];
    const found = shown.flatMap((row) => this.values(row, steps));
    return found.length > 0 ? found : read(steps);
  }

  /** State is often made from itself. Asked the same again on the way, a name has nothing to add. */
  #assigned(values: Expr[], context: Context, steps: Step[]): Value[] {
    const isAsked = this.#asked.some(
      (each) => each.values === values && each.context === context && areAlike(each.steps, steps),
    );
    if (isAsked) return [];
    this.#asked.push({ values, context, steps });
    const found = values.flatMap((expr) => this.values({ expr, context }, steps));
    this.#asked.pop();
    return found;
  }

  #unboxed({ of: expr, ofEach }: Kind<'box'>, context: Context, steps: Step[]): Value[] {
    const [before, after] = [steps.slice(0, ofEach ? 1 : 0), steps.slice(ofEach ? 1 : 0)];
    const [step, ...rest] = after;
    const opens = step && ('args' in step || step.keys?.join() === 'value');
    if (!opens) return this.values({ expr, context }, steps);
    // A template opens it unasked, and then the step is for what it holds.
    const held = this.values({ expr, context }, before)
      .filter((each) => each.expr.kind === ('args' in step ? 'function' : 'object'))
      .flatMap((each) => this.values(each, after));
    return [...this.values({ expr, context }, [...before, ...rest]), ...held];
  }

  /** The names that a key can have, or `undefined` if not all of them are known. */
  #keys(key: Expr | undefined, context: Context): string[] | undefined {
    if (key?.kind === 'constant') return [String(key.value)];
    const values = key ? this.values({ expr: key, context }) : [];
    const names = values.flatMap(({ expr }) => (expr.kind === 'words' ? expr.value : []));
    // A number in a variable is most often a counter, whose other values no assignment shows.
    if (key?.kind !== 'words' && values.some(({ expr }) => expr.kind === 'constant'))
      return undefined;
    return names.length > 0 && names.length === values.length ? names : undefined;
  }

  #keysIn(of: Expr, outer: Context): Value[] {
    const holders = this.values({ expr: of, context: outer });
    if (holders.length === 0) return [{ expr: UNKNOWN, context: outer }];
    return holders.flatMap(({ expr, context, isLoose }): Value[] => {
      if (expr.kind !== 'object') return [{ expr: UNKNOWN, context }];
      const taken = expr.entries.flatMap(({ key }) => plainText(key) ?? []);
      const keys = expr.entries.flatMap(({ key, writtenKey, value }): Value[] => {
        if (writtenKey) return [{ expr: writtenKey, context, taken }];
        if (key?.kind === 'constant') return [{ expr: UNKNOWN, context }];
        return this.values({ expr: key ?? keyOf(value), context });
      });
      return isLoose ? keys.map(loose) : keys;
    });
  }

  #property(entries: Entry[], step: Step & { keys: unknown }, context: Context, rest: Step[]) {
    const found: Value[] = [];
    const { keys } = step as { keys: string[] | undefined };
    const hidden = new Set<string>();
    for (const { key, value } of entries.toReversed()) {
      const name = plainText(key);
      const left = keys?.filter((each) => !hidden.has(each));
      if (left?.length === 0) break;
      const thunk = { expr: value, context };
      if (!key) found.unshift(...this.values(thunk, [{ keys: left }, ...rest]));
      else if (this.#mayBe(key, left, context)) found.unshift(...this.values(thunk, rest));
      if (name !== undefined) hidden.add(name);
    }
    return found;
  }

  #mayBe(key: Expr, wanted: string[] | undefined, context: Context): boolean {
    return !wanted || (this.#keys(key, context)?.some((name) => wanted.includes(name)) ?? true);
  }

  #items(list: Kind<'array'>, keys: string[] | undefined, context: Context, steps: Step[]) {
    const [, ...rest] = steps;
    if (keys?.some((key) => !/^\d+$/.test(key)))
      return reachFrom(keys.includes('length') ? [] : [list], context, steps, this);
    const items =
      keys && list.isOrdered ? keys.flatMap((key) => list.items[Number(key)] ?? []) : list.items;
    return items.flatMap((expr) => this.values({ expr, context }, rest));
  }

  #results(fn: Fn, outer: Context, args: Thunk[], rest: Step[]): Value[] {
    const context = { link: outer.link, call: { fn, args, outer } };
    return fn.returns.flatMap((expr) => this.values({ expr, context }, rest));
  }

  #exported(flow: Flow | undefined, name: string, context: Context, steps: Step[]): Value[] {
    if (!flow) return this.values({ expr: UNKNOWN, context }, steps);
    const all = flow.exportsAllOf.map((from): Expr => ({ kind: 'import', from, name, flow }));
    if (name !== '*') {
      const own = flow.exports.get(name);
      return (own ? [own] : all).flatMap((expr) => this.values({ expr, context }, steps));
    }
    const named = [...flow.exports].map(([key, value]): Entry => ({
      key: { kind: 'constant', value: key },
      value,
    }));
    const entries = [...all.map((value) => ({ value })), ...named];
    return this.values({ expr: { kind: 'object', entries }, context }, steps);
  }

  #argument(
    { of: fn, index, isRest }: Kind<'parameter'>,
    context: Context,
    steps: Step[],
  ): Value[] {
    for (let { call } = context; call; call = call.outer.call) {
      const given = call.fn === fn ? call.args.slice(index, isRest ? undefined : index + 1) : [];
      if (given.length > 0) return given.flatMap((each) => this.values(each, steps));
      // Code that we don't follow calls it, with what it was given.
      if (call.fn === fn) return fn.given ? this.values({ expr: fn.given, context }, steps) : [];
    }
    // We began inside this function, and so must find who calls it.
    const isCallback = () => fn.flow.calls.some(({ callee }) => callee === fn);
    const props = index === 0 && !isCallback() ? this.#callerOf(fn, context) : undefined;
    if (props) return this.values(props, steps);
    const sources = [...this.#argumentsInFile(fn, index, context), fn.given ?? UNKNOWN];
    return sources.flatMap((expr) => this.values({ expr, context }, steps));
  }

  #argumentsInFile(fn: Fn, index: number, context: Context): Expr[] {
    const leadsTo = (expr: Expr): boolean => {
      if (expr.kind === 'either') return expr.options.some(leadsTo);
      const isLikely =
        expr.kind === 'name' || (expr.kind === 'member' && plainText(expr.key) === fn.name);
      return expr === fn || (isLikely && isBoundTo(expr, fn, context, this));
    };
    return fn.flow.calls.flatMap(({ callee, args }) =>
      args[index] && leadsTo(callee) ? args[index] : [],
    );
  }

  #propsOf(props: Props, context: Context): Thunk {
    for (let { call } = context; call; call = call.outer.call)
      if (call.fn === props.render && call.args[0]) return call.args[0];
    return this.#callerOf(props, context) ?? { expr: UNKNOWN, context };
  }

  #callerOf(component: Fn | Props, { link }: Context): Thunk | undefined {
    const known = this.#callers.get(component) ?? new Map<number, Thunk | undefined>();
    this.#callers.set(component, known);
    if (!known.has(link)) {
      known.set(link, undefined);
      known.set(link, findCaller(component, this.#chain, link, this));
    }
    return known.get(link);
  }
}

/** A name that holds a parameter can't be this function, and following it would search again. */
function isBoundTo(callee: Expr, fn: Fn, context: Context, lookup: Lookup): boolean {
  const isDirect = (expr: Expr): boolean =>
    expr === fn || (expr.kind === 'member' && expr.of.kind === 'array');
  if (callee.kind === 'name' && !callee.scope.valuesOf(callee.name)?.some(isDirect)) return false;
  return lookup.values({ expr: callee, context }).some(({ expr }) => expr === fn);
}

function areAlike(steps: Step[], others: Step[]): boolean {
  const isAlike = (step: Step, other: Step) =>
    'keys' in step
      ? 'keys' in other && JSON.stringify(step.keys) === JSON.stringify(other.keys)
      : step === other || ('args' in other && step.args.length + other.args.length === 0);
  return (
    steps.length === others.length &&
    steps.every((step, index) => isAlike(step, others[index] as Step))
  );
}

function loose(value: Value): Value {
  return { ...value, isLoose: true };
}
