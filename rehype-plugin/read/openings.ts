// Finds the tags in a text that is not all markup. An HTML parser would move and imply some, fold
// the case of components' names, and end one at the `>` in a Svelte expression.

import { isVoidName } from '../../shared-loc/dom-names.ts';
import type { Attribute, Range } from '../../shared-loc/tag.ts';

/** An opening tag, a closing tag, or what shows nothing: a comment, or a script's content. */
export interface Token extends Range {
  type: 'open' | 'close' | 'hidden';
  name: string;
  attributes: Attribute[];
  insertAt: number;
  /** For an opening tag that takes no closing one. */
  isWhole?: boolean;
}

const NAME = /<(\/?)([A-Za-z][\w.:-]*)(?=[\s>]|\/>)/y;
const HIDDEN = /<!--[^]*?(?:-->|$)|<[!?][^>]*>/y;
const GAP = /\s*/y;
const EQUALS = /\s*=\s*/y;
const QUOTED = /"[^"]*"|'[^']*'/y;
const ATTRIBUTE_NAME = /[^\s"'`<>/={}]+/y;
const BARE_VALUE = /(?:[^\s"'`<>/{]|\/(?!>))+/y;
const IN_BRACES = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\[^])*`|[{}]/g;
const HOLDS_NO_TAGS = /^(?:script|style|textarea|title)$/;

function endOf(pattern: RegExp, text: string, at: number): number | undefined {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** Just after the brace that closes the one at `start`. */
export function endOfBraces(text: string, start: number): number | undefined {
  if (text[start] !== '{') return undefined;
  let depth = 0;
  IN_BRACES.lastIndex = start;
  for (let match; (match = IN_BRACES.exec(text));) {
    if (match[0] === '{') depth++;
    else if (match[0] === '}' && --depth === 0) return IN_BRACES.lastIndex;
  }
  return undefined;
}

/** The tag that starts at `start`, if a whole one does. */
export function readToken(text: string, start: number): Token | undefined {
  NAME.lastIndex = start;
  const [whole, slash, name] = NAME.exec(text) ?? [];
  if (!whole || !name) return undefined;
  const attributes: Attribute[] = [];
  for (let insertAt = start + whole.length; ;) {
    const at = endOf(GAP, text, insertAt) as number;
    const isClosed = text.startsWith('/>', at);
    if (isClosed || text[at] === '>') {
      const [type, end] = [slash ? 'close' : 'open', at + (isClosed ? 2 : 1)] as const;
      const isWhole = isClosed || isVoidName(name);
      return { type, name, start, end, attributes, insertAt, isWhole };
    }
    const nameEnd = endOf(ATTRIBUTE_NAME, text, at);
    const end = nameEnd === undefined ? endOfBraces(text, at) : endOfValue(text, nameEnd);
    if (end === undefined) return undefined;
    if (nameEnd) attributes.push({ name: text.slice(at, nameEnd), start: at, end });
    insertAt = end;
  }
}

function endOfValue(text: string, nameEnd: number): number | undefined {
  const at = endOf(EQUALS, text, nameEnd);
  if (at === undefined) return nameEnd;
  return endOf(QUOTED, text, at) ?? endOfBraces(text, at) ?? endOf(BARE_VALUE, text, at);
}

/** @param skipsBraces Whether braces hold an expression, in whose strings a tag is only text. */
export function readTokens(text: string, within: Range, skipsBraces = false): Token[] {
  const tokens: Token[] = [];
  const bounded = text.slice(0, within.end);
  const hidden = (start: number, end: number) =>
    tokens.push({ type: 'hidden', name: '', start, end, attributes: [], insertAt: end });
  const next = skipsBraces ? /[<{]/g : /</g;
  next.lastIndex = within.start;
  for (let match; (match = next.exec(bounded));) {
    const token = readToken(bounded, match.index);
    const hiddenEnd = endOf(HIDDEN, bounded, match.index);
    if (token) tokens.push(token);
    else if (hiddenEnd) hidden(match.index, hiddenEnd);
    next.lastIndex = token?.end ?? hiddenEnd ?? endOfBraces(bounded, match.index) ?? next.lastIndex;
    if (token?.type !== 'open' || token.isWhole || !HOLDS_NO_TAGS.test(token.name)) continue;
    const closing = bounded.indexOf(`</${token.name}`, token.end);
    next.lastIndex = closing < 0 ? bounded.length : closing;
    if (/^s/.test(token.name)) hidden(token.end, next.lastIndex);
  }
  return tokens;
}

export interface Paired<T extends Token> {
  opening: T;
  closing?: T;
}

/** The opening tags in source order. One that is never closed holds nothing. */
export function pairTokens<T extends Token>(tokens: T[]): Paired<T>[] {
  const all: Paired<T>[] = [];
  const open: Paired<T>[] = [];
  for (const token of tokens) {
    if (token.type === 'open') {
      const paired = { opening: token };
      all.push(paired);
      if (!token.isWhole) open.push(paired);
    } else if (token.type === 'close') {
      const index = open.findLastIndex(({ opening }) => opening.name === token.name);
      if (index >= 0) (open.splice(index)[0] as Paired<T>).closing = token;
    }
  }
  return all;
}
