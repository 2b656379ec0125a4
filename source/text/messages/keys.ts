// The keys that an expression can give, as far as they are known.

import { dottedName } from '../../../shared-loc/flow/expr.ts';
import type { Lookup, Thunk, Value } from '../values.ts';

export interface Key {
  /** All of it, or what is known of its start. */
  start: string;
  /** What follows that, if it isn't all. */
  rest?: RegExp;
}

/** Known texts, with something unknown between each two. */
export type Pattern = string[];

export const ANY: Pattern = ['', ''];

const MOST_PATTERNS = 500;
const MOST_DEPTH = 6;

export function patternsOf(thunk: Thunk, lookup: Lookup, depth = 0): Pattern[] {
  const all = lookup.values(thunk).flatMap((value) => patternsIn(value, lookup, depth));
  return [...new Map(all.map((each) => [each.join('\0'), each])).values()];
}

function patternsIn({ expr, context, isLoose }: Value, lookup: Lookup, depth: number): Pattern[] {
  if (isLoose || depth === MOST_DEPTH) return [ANY];
  const inner = (each: Thunk['expr']) => patternsOf({ expr: each, context }, lookup, depth + 1);
  switch (expr.kind) {
    case 'words':
      return [[expr.value]];
    case 'constant':
      // A number is most often a counter, whose other values no assignment shows.
      if (typeof expr.value === 'number') return [ANY];
      return expr.value === undefined ? [] : [[expr.value]];
    case 'array':
      return expr.items.flatMap(inner);
    case 'join':
      return expr.parts.map(inner).reduce(product, [['']]);
    case 'function':
      // i18next's selectors: `t(($) => $.nav.home)`.
      return expr.returns.map((each) => {
        const key = /^[^.]+\.(.+)/.exec(dottedName(each))?.[1];
        return key ? [key] : ANY;
      });
    default:
      return [ANY];
  }
}

function product(heads: Pattern[], tails: Pattern[]): Pattern[] {
  const isOpen = tails.length === 0 || heads.length * tails.length > MOST_PATTERNS;
  return heads.flatMap((head) => (isOpen ? [ANY] : tails).map((tail) => concat(head, tail)));
}

export function concat(head: Pattern, [first = '', ...tail]: Pattern): Pattern {
  return [...head.slice(0, -1), (head.at(-1) ?? '') + first, ...tail];
}

/** @param ending The source of a pattern for what the library can add to a key. */
export function toKey([start = '', ...more]: Pattern, ending = ''): Key {
  if (more.length === 0 && !ending) return { start };
  const known = more.map((each) => `.*${each.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}`);
  return { start, rest: new RegExp(`^${known.join('')}${ending}$`, 's') };
}
