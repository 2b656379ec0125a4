// What a file's scripts and templates compute, as far as it bears on where words come from. Every
// language reads its own syntax into these few forms, and `source/text/` follows them.

import type { Range } from '../tag.ts';
import type { Flow } from './flow.ts';
import type { Scope } from './scope.ts';

export type Expr =
  | Words
  | Call
  | Fn
  | Markup
  | ObjectExpr
  | Props
  /** A value that is written nowhere as words, such as a number or a property's name. */
  | { kind: 'constant'; value: string | number | undefined }
  | { kind: 'name'; name: string; scope: Scope }
  /** Without a key, any item of a list or any value of an object. */
  | { kind: 'member'; of: Expr; key?: Expr }
  | { kind: 'array'; items: Expr[]; isOrdered: boolean }
  | { kind: 'either'; options: Expr[] }
  /** A ref or a signal: read as it is, through `.value`, or by a call. `ofEach`: its properties are. */
  | { kind: 'box'; of: Expr; ofEach?: boolean }
  | { kind: 'default'; value: Expr; fallback: Expr }
  /** Texts in a row: a template literal, a sum, or a tag's content. */
  | { kind: 'join'; parts: Expr[] }
  | { kind: 'parameter'; of: Fn; index: number }
  /** `name` is `default`, an export's, or `*` for the whole module. */
  | { kind: 'import'; from: string; name: string; flow: Flow }
  /** Made from these in a way that we don't follow. */
  | { kind: 'computed'; from: Expr[] };

/** A string or a text as it is written. The range has no quotes, and no space that isn't shown. */
export interface Words extends Range {
  kind: 'words';
  flow: Flow;
  /** As a page shows it. */
  value: string;
  /** A tag's text, an attribute's plain value, a JavaScript string, or a data file's. */
  form: 'content' | 'attribute' | 'literal' | 'data';
  /** A literal's own quote. */
  quote?: string;
  /** For a literal in a template's expression, which the markup's parser reads first. */
  inMarkup?: boolean;
  /** For markup that itself stands in a JavaScript literal, as an inline template does: its quote. */
  inLiteral?: string;
  /** For an object's key. Without a quote it is a name, and a shorthand's is its value too. */
  key?: 'plain' | 'shorthand';
  /** For `data`: the source that takes a range's place, so that the value becomes `text`. */
  write?(text: string): Range & { text: string };
}

export interface Call {
  kind: 'call';
  callee: Expr;
  args: Expr[];
  flow: Flow;
}

/** A function, a snippet, or a slot's content. */
export interface Fn {
  kind: 'function';
  flow: Flow;
  name?: string;
  returns: Expr[];
  /** What its arguments are made from, when it is handed to code that we don't follow. */
  given?: Expr;
}

/** Without a key it is a spread. A later entry hides an earlier one with its key. */
export interface Entry {
  key?: Expr;
  /** The key as it is written, which is a class in `{ active: isOn }`. */
  writtenKey?: Words;
  value: Expr;
}

/** An object, a class with its fields and methods, or the props that a tag sets. */
export interface ObjectExpr {
  kind: 'object';
  entries: Entry[];
}

/** A tag. Its content is the prop `children`, and a named slot's is `#name`. */
export interface Markup {
  kind: 'markup';
  flow: Flow;
  /** The offset of its `<`. */
  start: number;
  name: string;
  /** Whether its content is shown in an element of its own, with a stamp. */
  isElement: boolean;
  /** The component that it calls, where the file names that. */
  type?: Expr;
  props: ObjectExpr;
}

/** What the running component was given. The page's chain tells by which tag. */
export interface Props {
  kind: 'props';
  flow: Flow;
  /** Of the component, unless that is the whole file. */
  name?: string;
  /** For a component that is the whole file: it as a function, from props to markup. */
  render?: Fn;
}

export const NOTHING: Expr = { kind: 'constant', value: undefined };
export const UNKNOWN: Expr = { kind: 'computed', from: [] };

export const constant = (value: string | number): Expr => ({ kind: 'constant', value });
export const boxed = (of: Expr): Expr => ({ kind: 'box', of });
export const computed = (...from: Expr[]): Expr => ({ kind: 'computed', from });
export const either = (...options: Expr[]): Expr => ({ kind: 'either', options });
export const join = (...parts: Expr[]): Expr => ({ kind: 'join', parts });
export const itemOf = (of: Expr): Expr => ({ kind: 'member', of });
/** A list of these, in any order and number. */
export const listOf = (...items: Expr[]): Expr => ({ kind: 'array', items, isOrdered: false });
export const tuple = (...items: Expr[]): Expr => ({ kind: 'array', items, isOrdered: true });
export const parameter = (of: Fn, index: number): Expr => ({ kind: 'parameter', of, index });
export const entry = (key: string, value: Expr): Entry => ({ key: constant(key), value });
export const object = (...entries: Entry[]): ObjectExpr => ({ kind: 'object', entries });

export function member(of: Expr, key: string | number | Expr): Expr {
  return { kind: 'member', of, key: typeof key === 'object' ? key : constant(key) };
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
