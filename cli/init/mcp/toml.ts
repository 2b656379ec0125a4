// Reads enough of TOML 1.1 to add to a file safely: its structure and strings, and whether it is valid.
// Numbers and dates are checked for their shape, and stay text.

import { LocstampError } from '../../../shared-loc/browser/error.ts';
import { isRecord } from '../../../shared-loc/check-options.ts';
import { bomLength, positionsIn } from '../../../shared-loc/positions.ts';

type Table = Record<string, unknown>;
type Range = [start: number, end: number];

export interface Toml {
  root: Table;
  /** Where an array or an inline table is written. Tables that come from keys have no range. */
  rangeOf(value: unknown): Range | undefined;
}

const SPACE = /[ \t]*/y;
const BLANK = /(?:[ \t]|\r?\n|#[^\r\n]*)*/y;
const LINE_END = /[ \t]*(?:#[^\r\n]*)?(?:\r?\n|$)/y;
const BARE_KEY = /[\w-]+/y;

const ESCAPE = String.raw`\\(?:[btnfre"\\]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4})`;
const STRING = new RegExp(String.raw`"(?:[^"\\\r\n]|${ESCAPE})*"|'[^'\r\n]*'`, 'y');
const LONG_STRING = new RegExp(
  String.raw`"""(?:[^\\]|${ESCAPE}|\\[ \t]*\r?\n)*?"{3,5}|'''[^]*?'{3,5}`,
  'y',
);
const ESCAPED: Record<string, string> = { b: '\b', t: '\t', n: '\n', f: '\f', r: '\r', e: '\x1b' };

const DIGITS = String.raw`\d(?:_?\d)*`;
const TIME = String.raw`\d\d:\d\d(?::\d\d(?:\.\d+)?)?`;
const SCALAR = new RegExp(
  [
    String.raw`\d{4}-\d\d-\d\d(?:[Tt ]${TIME}(?:[Zz]|[+-]\d\d:\d\d)?)?|${TIME}`,
    String.raw`0x[\da-fA-F](?:_?[\da-fA-F])*|0o[0-7](?:_?[0-7])*|0b[01](?:_?[01])*`,
    String.raw`[+-]?(?:inf|nan|(?:0|(?=[1-9])${DIGITS})(?:\.${DIGITS})?(?:[eE][+-]?${DIGITS})?)`,
    'true|false',
  ].join('|'),
  'y',
);

export function readToml(text: string, file: string): Toml {
  const reader = new Reader(text, file);
  return { root: reader.document(), rangeOf: (value) => reader.ranges.get(value) };
}

class Reader {
  /** Of what is written as a value, and so can't be added to later. */
  readonly ranges = new Map<unknown, Range>();
  /** How each table was defined. One that only a longer header has named is not yet. */
  readonly #defined = new Map<Table, 'header' | 'dots'>();
  readonly #text: string;
  readonly #file: string;
  #at: number;

  constructor(text: string, file: string) {
    this.#text = text;
    this.#file = file;
    this.#at = bomLength(text);
  }

  document(): Table {
    const root = newTable();
    let table = root;
    for (this.#take(BLANK); this.#at < this.#text.length; this.#take(BLANK)) {
      if (this.#take(/\[\[/y)) table = this.#listHeader(root);
      else if (this.#take(/\[/y)) table = this.#header(root);
      else this.#pair(table);
      this.#need(LINE_END);
    }
    return root;
  }

  #header(root: Table): Table {
    const [parent, name] = this.#key(root, 'header');
    const table = (parent[name] ??= newTable());
    if (!this.#isOpen(table) || this.#defined.has(table)) this.#fail();
    this.#defined.set(table, 'header');
    this.#need(/\]/y);
    return table;
  }

  #listHeader(root: Table): Table {
    const [parent, name] = this.#key(root, 'header');
    const list = (parent[name] ??= []);
    if (!Array.isArray(list) || this.ranges.has(list)) this.#fail();
    const table = newTable();
    list.push(table);
    this.#need(/\]\]/y);
    return table;
  }

  #pair(table: Table): void {
    const [parent, name] = this.#key(table, 'dots');
    if (name in parent) this.#fail();
    this.#need(/=[ \t]*/y);
    parent[name] = this.#value();
  }

  /** Follows a dotted key, and gives its last part with the table for that. */
  #key(table: Table, by: 'header' | 'dots'): [Table, string] {
    this.#take(SPACE);
    const name = this.#take(BARE_KEY) ?? unquote(this.#need(STRING), 1);
    this.#take(SPACE);
    if (!this.#take(/\./y)) return [table, name];
    const child = (table[name] ??= newTable());
    const isList = by === 'header' && Array.isArray(child) && !this.ranges.has(child);
    const next: unknown = isList ? child.at(-1) : child;
    if (!this.#isOpen(next) || (by === 'dots' && this.#defined.get(next) === 'header'))
      this.#fail();
    if (by === 'dots') this.#defined.set(next, by);
    return this.#key(next, by);
  }

  #value(): unknown {
    const start = this.#at;
    const bracket = this.#take(/[[{]/y);
    if (!bracket) return this.#string() ?? this.#need(SCALAR);
    const value = bracket === '[' ? ([] as unknown[]) : newTable();
    const end = bracket === '[' ? /\]/y : /\}/y;
    for (this.#take(BLANK); !this.#take(end); this.#take(BLANK)) {
      if (Array.isArray(value)) value.push(this.#value());
      else this.#pair(value);
      this.#take(BLANK);
      this.#need(/,|(?=[\]}])/y);
    }
    this.ranges.set(value, [start, this.#at]);
    return value;
  }

  #string(): string | undefined {
    const long = this.#take(LONG_STRING);
    const written = long ?? this.#take(STRING);
    return written && unquote(written, long ? 3 : 1);
  }

  #isOpen(value: unknown): value is Table {
    return isRecord(value) && !this.ranges.has(value);
  }

  #take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.#text)?.[0];
    this.#at += match?.length ?? 0;
    return match;
  }

  #need(pattern: RegExp): string {
    return this.#take(pattern) ?? this.#fail();
  }

  #fail(): never {
    const { line, column } = positionsIn(this.#text)(this.#at);
    throw new LocstampError(
      'BAD_ARGUMENT',
      `${this.#file}:${line}:${column} is not valid TOML. Fix that first.`,
    );
  }
}

/** With no prototype, since a key can be `constructor`. */
function newTable(): Table {
  return Object.create(null) as Table;
}

function unquote(written: string, quotes: number): string {
  const inner = written.slice(quotes, -quotes).replace(/^\r?\n/, '');
  if (written.startsWith("'")) return inner;
  return inner.replace(/\\(x..|u.{4}|U.{8}|\s+|.)/g, (_, escape: string) =>
    /^[xuU]/.test(escape)
      ? String.fromCodePoint(parseInt(escape.slice(1), 16))
      : (ESCAPED[escape] ?? escape.trim()),
  );
}
