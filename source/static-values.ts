// Reads what a tag says in plain words: its text and its attributes' values, as the page shows them.

import { decodeHTML, decodeHTMLAttribute, decodeHTMLStrict } from 'entities/decode';
import { isVoidName } from '../shared-loc/dom-names.ts';
import type { Attribute, Range, Tag } from '../shared-loc/tag.ts';
import type { PlacedTag } from './document.ts';
import { literalValue, unescapeLiteral } from './literal.ts';

/** From the last attribute to the end of the opening tag. `this` is `svelte:element`'s. */
const OPENING_REST = /(?:\/\*[^]*?\*\/|\/\/.*|\{[^}]*}|[^>])*>/y;

/** Where a tag's content stands, or `undefined` when it has no closing tag. */
export function contentRange(code: string, tag: PlacedTag): Range | undefined {
  const start = openingEnd(code, tag);
  const end = code.lastIndexOf('<', tag.end - 1);
  const isClosed = end >= start && /^<\s*\\?\//.test(code.slice(end, tag.end));
  return isClosed && tag.syntax !== 'pug' && !isVoidName(tag.name) ? { start, end } : undefined;
}

export function openingEnd(code: string, tag: PlacedTag): number {
  if (tag.syntax === 'pug') return tag.end;
  OPENING_REST.lastIndex = tag.insertAt;
  return OPENING_REST.test(code) ? OPENING_REST.lastIndex : tag.end;
}

/** The text of a tag that holds static text alone. */
export function staticText(code: string, tag: PlacedTag): string | undefined {
  const range = contentRange(code, tag);
  if (!range) return undefined;
  const written = markupIn(code, range, tag);
  const trimmed = written.replace(/^[ \t\r\n]+|[ \t\r\n]+$/g, '');
  const isRaw = isVerbatim(code, tag);
  const expression = (isBraced(tag) ? /^\{([^]*)}$/ : /^\{\{([^]*)}}$/).exec(trimmed)?.[1];
  if (expression !== undefined && !isRaw) return literalValue(expression);
  const syntax = isBraced(tag)
    ? /[<{]/
    : tag.syntax === 'angular'
      ? /<[a-z!/]|[{@]/i
      : /<[a-z!/]|\{\{/i;
  if ((isRaw ? /<[a-z!/]/i : syntax).test(written)) return undefined;

  if (tag.syntax === 'jsx')
    return decodeHTMLStrict(trimmed.replace(/[ \t]*[\r\n][ \t\r\n]*/g, ' '));
  return decodeHTML(
    keepsWhitespace(tag) ? written.replace(/^\r?\n/, '') : trimmed.replace(/[ \t\r\n]+/g, ' '),
  );
}

export interface WrittenValue extends Range {
  /** `undefined` when it is an expression. */
  value: string | undefined;
  /** The quote around it, if it has one. */
  quote?: string;
}

/** An attribute's value. The range starts at the name's end, so it includes `=` and the quotes. */
export function attributeValue(code: string, tag: PlacedTag, attribute: Attribute): WrittenValue {
  const [name = ''] = /^[^\s=\\]+/.exec(code.slice(attribute.start, attribute.end)) ?? [];
  const range = { start: attribute.start + name.length, end: attribute.end };
  // Only in this form can an Angular value hold `{{`.
  const quoted = /^attr\.[^=]+=["']\{\{(.*)}}["']$/s.exec(markupIn(code, attribute, tag))?.[1];
  if (quoted !== undefined) return { ...range, value: literalValue(quoted) };
  if (name !== attribute.name || isDirective(name, tag)) return { ...range, value: undefined };
  const written = markupIn(code, range, tag).replace(/^\s*=\s*/, '');
  const quote = /^["']/.exec(written)?.[0];
  const inner = quote ? written.slice(1, -1) : written;
  if (tag.syntax === 'jsx' && quote) return { ...range, quote, value: decodeHTMLStrict(inner) };
  if (isBraced(tag) && /^\{[^]*}$/.test(inner))
    return { ...range, value: literalValue(inner.slice(1, -1)) };
  const hasExpression =
    tag.syntax === 'angular'
      ? inner.includes('{{')
      : isBraced(tag) && /^<|\{/.test(quote ? inner.replace(/^</, '') : inner);
  return { ...range, quote, value: hasExpression ? undefined : decodeHTMLAttribute(inner) };
}

function isDirective(name: string, { syntax }: PlacedTag): boolean {
  if (syntax === 'svelte')
    return /^(?:on|bind|class|style|use|in|out|let|animate|transition):/.test(name);
  return syntax === 'angular' && /^[[(*#@]|^(?:on|bind|bindon|ref|let)-/.test(name);
}

/** Whether expressions stand in single braces. */
export function isBraced({ syntax }: PlacedTag): boolean {
  return syntax === 'jsx' || syntax === 'svelte';
}

export function keepsWhitespace(tag: PlacedTag): boolean {
  return (
    tag.syntax !== 'jsx' && lineOf(tag).some(({ name }) => name === 'pre' || name === 'textarea')
  );
}

/** Whether the framework leaves expressions here as text. */
export function isVerbatim(code: string, tag: PlacedTag): boolean {
  // Vue's parser drops the `v-pre` that it has obeyed, so this looks at the text.
  const opening = (each: Tag) => code.slice(each.start, openingEnd(code, { ...tag, ...each }));
  return (
    !isBraced(tag) &&
    lineOf(tag).some((each) => /\s(?:v-pre|ngNonBindable)[\s/>=]/.test(opening(each)))
  );
}

function lineOf(tag: Tag): Tag[] {
  return tag.parent ? [tag, ...lineOf(tag.parent)] : [tag];
}

function markupIn(code: string, { start, end }: Range, { literal }: PlacedTag): string {
  return literal ? unescapeLiteral(code.slice(start, end)) : code.slice(start, end);
}
