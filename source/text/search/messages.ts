// Names the messages of one catalogue, from its own file alone.

import { plainText, type Expr } from '../../../shared-loc/flow/expr.ts';
import type { Flow } from '../../../shared-loc/flow/flow.ts';
import { isLanguage, type CatalogueFile } from '../messages/files.ts';

export interface MessageName {
  /** Within its file. */
  key: string;
  language?: string;
}

/** How deep a file of several languages can have them, as in `{ resources: { en } }`. */
const MOST_LEVELS_TO_LANGUAGE = 2;

/** By the offsets of their strings. */
export function messagesIn(flow: Flow, { language }: CatalogueFile): Map<number, MessageName> {
  const messages = new Map<number, MessageName>();
  const seen = new Set<Expr>();
  function visit(expr: Expr, path: string[]): void {
    if (seen.has(expr)) return;
    seen.add(expr);
    for (const [name, child] of childrenIn(expr))
      visit(child, name === undefined ? path : [...path, name]);
    if (expr.kind !== 'words') return;
    const name = nameOf(path, language);
    // Without a language, a script is as likely to set a library up.
    if (name.language || expr.form === 'data') messages.set(expr.start, name);
  }
  const main = flow.exports.get('default');
  if (main) visit(main, []);
  for (const [name, value] of flow.exports) visit(value, [name]);
  return messages;
}

function childrenIn(expr: Expr): [name: string | undefined, child: Expr][] {
  if (expr.kind === 'object') return expr.entries.map(({ key, value }) => [plainText(key), value]);
  if (expr.kind === 'array') return expr.items.map((item, index) => [String(index), item]);
  const values = expr.kind === 'name' ? (expr.scope.valuesOf(expr.name) ?? []) : [];
  return values.map((value) => [undefined, value]);
}

function nameOf(path: string[], own: string | undefined): MessageName {
  const level = path
    .slice(0, Math.min(MOST_LEVELS_TO_LANGUAGE, path.length - 1))
    .findIndex((name) => (own ? name === own : isLanguage(name)));
  return { key: path.slice(level + 1).join('.'), language: own ?? path[level] };
}
