// Where an element's classes are written: the strings that its tag's `class` is made from.

import { isSamePlace } from '../../shared-loc/browser/location.ts';
import type { TextLink, TextQuery } from '../../shared-loc/browser/text.ts';
import {
  dottedName,
  member,
  plainText,
  type Entry,
  type Expr,
  type Markup,
  type Words,
} from '../../shared-loc/flow/expr.ts';
import { isSetting } from '../config-files.ts';
import { tagAt } from '../text/callers.ts';
import { findDrawn } from '../text/drawn.ts';
import { Modules, type TextProject } from '../text/modules.ts';
import { Tracer } from '../text/trace.ts';
import type { Context, Step, Thunk, Value } from '../text/values.ts';

const CLASS_PROP = /^(?:class(?:Name|:list)?|ngClass)$/;
/** These take an object's keys for classes. To any other function they can be options. */
const JOINERS = /^(?:cn|cx|cls|clsx|classnames|twMerge|twJoin)$/i;
const MOST_STRINGS = 20;

export interface Classes {
  strings: Words[];
  /** A call that sets no class yet, although its component takes one. */
  caller?: { link: TextLink; tag: Markup };
}

/** @param query Its `text` is the element's `class`. */
export function locateClasses(project: TextProject, query: TextQuery): Classes {
  const modules = new Modules(project);
  const { loc, exact, text } = query;
  const tag = loc && exact ? tagAt(loc, modules) : undefined;
  if (!tag) return { strings: [] };
  const { chain, contexts } = findDrawn(tag, query, modules) ?? { ...query, contexts: [] };
  const tracer = new ClassTracer(modules, chain, query);
  const link = chain.findIndex(({ site }) => isSamePlace(site, loc)) + 1;
  // Of several calls, nothing tells which one's classes are this element's.
  tracer.readTag(tag, (contexts.length === 1 && contexts[0]) || { link });
  const caller = chain
    .flatMap((link) => {
      const call = link.site && tagAt(link.site, modules);
      return call && tracer.asked.has(call.props) ? { link, tag: call } : [];
    })
    .at(-1);
  // A class that is added after a spread would hide the one in it.
  const { props, flow } = caller?.tag ?? {};
  const isFree = props?.entries.every((each) =>
    each.key ? !setsClass(each) : flow?.mergesClasses,
  );
  const strings = [...tracer.strings].filter((words) => !isSetting(words));
  return {
    strings: thoseShown(strings, tokensOf(text)).slice(0, MOST_STRINGS),
    caller: isFree ? caller : undefined,
  };
}

/** Follows a class list. Unlike words, it is made of all that its calls are given. */
class ClassTracer extends Tracer {
  readonly strings = new Set<Words>();
  /** The objects in which a class was looked for. */
  readonly asked = new Set<Expr>();
  readonly #done = new Set<Expr>();

  readTag({ props, flow }: Markup, context: Context): void {
    const own = props.entries.filter(setsClass);
    for (const { value } of own) this.#read({ expr: value, context }, true);
    const asked = new Set(this.asked);
    for (const { value } of props.entries.filter(({ key }) => !key))
      for (const name of ['className', 'class']) this.#read({ expr: member(value, name), context });
    // What comes through a spread could take the place of the tag's own.
    if (own.length > 0 && !flow.mergesClasses)
      for (const each of this.asked) if (!asked.has(each)) this.asked.delete(each);
  }

  override values(thunk: Thunk, steps: Step[] = []): Value[] {
    const { expr, context } = thunk;
    const [step, ...rest] = steps;
    const isClassRead = step && 'keys' in step && step.keys?.some((key) => CLASS_PROP.test(key));
    if (expr.kind === 'object' && isClassRead && rest.length === 0) {
      this.asked.add(expr);
      // A template's tag can have both a static and a bound class, and neither hides the other.
      for (const { value } of expr.entries.filter(setsClass))
        this.#read({ expr: value, context }, true);
    }
    if (expr.kind === 'call' && steps.every((each) => 'args' in each)) {
      const isJoiner = JOINERS.test(dottedName(expr.callee));
      for (const each of expr.args) this.#read({ expr: each, context }, isJoiner);
    }
    return super.values(thunk, steps);
  }

  /** @param takesKeys Whether an object that is written right here lists classes by its keys. */
  #read({ expr, context }: Thunk, takesKeys = false): void {
    if (this.#done.has(expr)) return;
    this.#done.add(expr);
    const readAll = (all: Expr[], keys = false) =>
      all.forEach((each) => this.#read({ expr: each, context }, keys));
    if (expr.kind === 'words') this.strings.add(expr);
    else if (expr.kind === 'join') readAll(expr.parts, takesKeys);
    else if (expr.kind === 'array') readAll(expr.items, takesKeys);
    else if (expr.kind === 'either') readAll(expr.options, takesKeys);
    else if (expr.kind === 'object' && takesKeys)
      readAll(expr.entries.flatMap(({ writtenKey }) => writtenKey ?? []));
    else if (expr.kind === 'object') readAll(expr.entries.filter(mayHoldClasses).map(valueOf));
    else {
      // What is only within reach, such as a variant's name, is no class for being equal to one.
      for (const each of this.values({ expr, context })) if (!each.isLoose) this.#read(each);
    }
  }
}

const valueOf = ({ value }: Entry) => value;
const setsClass = ({ key }: Entry) => CLASS_PROP.test(plainText(key) ?? '');

/** In the options of `cva` and the like, these name a variant. */
function mayHoldClasses({ key, value }: Entry): boolean {
  const name = plainText(key) ?? '';
  const isChoice = /^(?:variant|size|color|intent)$/.test(name) && value.kind !== 'object';
  return !isChoice && name !== 'defaultVariants' && name !== 'children';
}

const tokensOf = (classes: string): string[] => classes.match(/\S+/g) ?? [];

/**
 * `tailwind-merge` drops the classes that later ones override. So a string also counts when the
 * element has half of its classes, and no string that fits better explains them all. Of a data
 * file, a page gets only what it shows whole.
 */
function thoseShown(strings: Words[], shown: string[]): Words[] {
  const rated = strings.map((words) => {
    const found = tokensOf(words.value).map((token) => shown.find((each) => makes(token, each)));
    const classes = found.filter((each) => each !== undefined);
    return { words, classes, share: classes.length / (found.length || 1) };
  });
  const explained = new Set<string>();
  const kept = new Set<Words>();
  for (const { words, classes, share } of rated.sort((a, b) => b.share - a.share)) {
    const least = words.form === 'data' ? 1 : 0.5;
    if (share < least || (share < 1 && classes.every((each) => explained.has(each)))) continue;
    kept.add(words);
    for (const each of classes) explained.add(each);
  }
  return strings.filter((words) => kept.has(words));
}

/** An expression can complete a class, as in `btn-${size}`. */
function makes(token: string, shown: string): boolean {
  return token === shown || (/\w[-_]+$/.test(token) && shown.startsWith(token));
}
