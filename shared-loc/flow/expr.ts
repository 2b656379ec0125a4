// Makes and reads the forms of `model.ts`.

import type { Entry, Expr, Fn, ObjectExpr, Scope } from './model.ts';

export type { Call, Entry, Expr, Fn, Markup, ObjectExpr, Props, Words } from './model.ts';

export const NOTHING: Expr = { kind: 'constant', value: undefined };
export const UNKNOWN: Expr = { kind: 'computed', from: [] };

export const constant = (value: string | number): Expr => ({ kind: 'constant', value });
export const boxed = (of: Expr): Expr => ({ kind: 'box', of });
export const computed = (...from: Expr[]): Expr => ({ kind: 'computed', from });
export const either = (...options: Expr[]): Expr => ({ kind: 'either', options });
export const join = (...parts: Expr[]): Expr => ({ kind: 'join', parts });
export const itemOf = (of: Expr): Expr => ({ kind: 'member', of });
export const keyOf = (of: Expr): Expr => ({ kind: 'key', of });
/** A list of these, in any order and number. */
export const listOf = (...items: Expr[]): Expr => ({ kind: 'array', items, isOrdered: false });
export const tuple = (...items: Expr[]): Expr => ({ kind: 'array', items, isOrdered: true });
export const parameter = (of: Fn, index: number): Expr => ({ kind: 'parameter', of, index });
export const entry = (key: string, value: Expr): Entry => ({ key: constant(key), value });
export const object = (...entries: Entry[]): ObjectExpr => ({ kind: 'object', entries });

export function member(of: Expr, key: string | number | Expr): Expr {
  return { kind: 'member', of, key: typeof key === 'object' ? key : constant(key) };
}

/** What a tag's name such as `Card.Title` stands for. */
export function readDotted(name: string, scope: Scope): Expr {
  const [first = '', ...rest] = name.split('.');
  return rest.reduce((of, key) => member(of, key), scope.read(first));
}

export function withDefault(value: Expr, fallback: Expr): Expr {
  return { kind: 'default', value, fallback };
}

/** The text of a key or an argument that is written out. */
export function plainText(expr: Expr | undefined): string | undefined {
  const isPlain = expr?.kind === 'words' || (expr?.kind === 'constant' && expr.value !== undefined);
  return isPlain ? String(expr.value) : undefined;
}

/** `a.b.c` for a name and its members, else the empty string. */
export function dottedName(expr: Expr): string {
  if (expr.kind === 'name') return expr.name;
  const key = expr.kind === 'member' && plainText(expr.key);
  return key ? `${dottedName(expr.of)}.${key}` : '';
}
