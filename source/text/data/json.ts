// JSON, with or without comments, and JSON5.

import { visit } from 'jsonc-parser';
import { constant, NOTHING, UNKNOWN, type Expr } from '../../../shared-loc/flow/expr.ts';
import type { Flow } from '../../../shared-loc/flow/flow.ts';
import { bomLength } from '../../../shared-loc/positions.ts';
import { Tree } from './tree.ts';

/** Gives `undefined` for a file that doesn't parse. */
export function readJson(flow: Flow): Expr | undefined {
  const tree = new Tree();
  let isValid = true;
  const leaf = (value: unknown, offset: number, length: number): Expr => {
    if (typeof value !== 'string') return typeof value === 'number' ? constant(value) : NOTHING;
    return flow.addWords({ ...quoted(value, offset, length), form: 'data' });
  };
  visit(
    flow.code.replace(/^\uFEFF/, ' '),
    {
      onObjectBegin: () => void tree.open('object'),
      onArrayBegin: () => void tree.open('array'),
      onObjectEnd: () => tree.close(),
      onArrayEnd: () => tree.close(),
      onObjectProperty: (key, offset, length) =>
        tree.add(constant(key), flow.addKey({ ...quoted(key, offset, length), form: 'data' })),
      onLiteralValue: (value, offset, length) => tree.add(leaf(value, offset, length)),
      onError: () => (isValid = false),
    },
    { allowTrailingComma: true },
  );
  return isValid ? tree.tops[0] : undefined;
}

function quoted(value: string, offset: number, length: number) {
  const [start, end] = [offset + 1, offset + length - 1];
  return { start, end, value, write: (text: string) => ({ start, end, text: escaped(text) }) };
}

/** JSON5 is a part of JavaScript. */
export function readJson5(flow: Flow): Expr | undefined {
  const range = { start: bomLength(flow.code), end: flow.code.length };
  const value = flow.script.expression(flow, flow.scope, range);
  for (const words of flow.words) {
    const { start, end, quote } = words;
    const write = (text: string) => ({ start, end, text: escaped(text, quote) });
    Object.assign(words, { form: 'data', inMarkup: false, write });
  }
  for (const key of flow.keys) key.inMarkup = false;
  return value === UNKNOWN ? undefined : value;
}

/** Also right between YAML's double quotes, which take fewer characters as they are. */
export function escaped(text: string, quote = '"'): string {
  const inDouble = JSON.stringify(text)
    .slice(1, -1)
    .replace(
      /[\x7F-\x9F\u2028\u2029\uFEFF\uFFFE\uFFFF]/g,
      (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
  return quote === '"' ? inDouble : inDouble.replaceAll('\\"', '"').replaceAll("'", "\\'");
}
