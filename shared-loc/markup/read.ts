// Reads what a tag says in plain words: its text and its attributes' values, as the page shows them.

import { isVoidName } from '../dom-names.ts';
import type { Entities, PlacedTag, WrittenValue } from '../syntax.ts';
import type { Attribute, Range, Tag } from '../tag.ts';
import { keepsWhitespace, lineOf, type Dialect, type Value } from './dialect.ts';
import { literalValue, unescapeLiteral } from './literal.ts';

/** From the last attribute to the end of the opening tag. `this` is `svelte:element`'s. */
const OPENING_REST = /(?:\/\*[^]*?\*\/|\/\/.*|\{[^}]*}|[^>])*>/y;
const TAG = /<[a-z!/]/i;

export function contentRange(code: string, tag: Tag): Range | undefined {
  const start = openingEnd(code, tag);
  const end = code.lastIndexOf('<', tag.end - 1);
  const isClosed = end >= start && /^<\s*\\?\//.test(code.slice(end, tag.end));
  return isClosed && !isVoidName(tag.name) ? { start, end } : undefined;
}

export function openingEnd(code: string, tag: Tag): number {
  OPENING_REST.lastIndex = tag.insertAt;
  return OPENING_REST.test(code) ? OPENING_REST.lastIndex : tag.end;
}

export function staticText(
  dialect: Dialect,
  code: string,
  tag: PlacedTag,
  entities: Entities,
): string | undefined {
  const range = tag.syntax.contentRange(code, tag);
  if (!range) return undefined;
  const written = markupIn(code, range, tag);
  const trimmed = written.replace(/^[ \t\r\n]+|[ \t\r\n]+$/g, '');
  const expressions = expressionsAt(dialect, code, tag);
  const expression = expressions?.whole.exec(trimmed)?.[1];
  if (expression !== undefined) return literalValue(expression);
  const isRaw = dialect.expressions && !expressions;
  if ((isRaw ? TAG : (dialect.dynamicText ?? TAG)).test(written)) return undefined;

  if (dialect.readText) return dialect.readText(trimmed, entities);
  return entities.inText(
    keepsWhitespace(dialect, tag)
      ? written.replace(/^\r?\n/, '')
      : trimmed.replace(/[ \t\r\n]+/g, ' '),
  );
}

export function attributeValue(
  { directives, readValue }: Dialect,
  code: string,
  tag: PlacedTag,
  attribute: Attribute,
  entities: Entities,
): WrittenValue {
  const [name = ''] = /^[^\s=\\]+/.exec(code.slice(attribute.start, attribute.end)) ?? [];
  const range = { start: attribute.start + name.length, end: attribute.end };
  if (name !== attribute.name || directives?.test(name)) return { ...range, value: undefined };
  const written = markupIn(code, range, tag).replace(/^\s*=\s*/, '');
  const quote = /^["']/.exec(written)?.[0];
  const inner = quote ? written.slice(1, -1) : written;
  const value = readValue?.(inner, quote, entities);
  return { ...range, ...(value ?? { quote, value: entities.inAttribute(inner) }) };
}

/** `Dialect.readValue` where a value can hold expressions in single braces. */
export function bracedValue(inner: string, quote: string | undefined, entities: Entities): Value {
  if (/^\{[^]*}$/.test(inner)) return { value: literalValue(inner.slice(1, -1)) };
  const hasExpression = /^<|\{/.test(quote ? inner.replace(/^</, '') : inner);
  return { quote, value: hasExpression ? undefined : entities.inAttribute(inner) };
}

/** The dialect's expressions, unless the framework leaves them as text here. */
export function expressionsAt(
  { expressions }: Dialect,
  code: string,
  tag: Tag,
): Dialect['expressions'] {
  const off = expressions?.turnedOffBy;
  // Vue's parser drops the `v-pre` that it has obeyed, so this looks at the text.
  const opening = (each: Tag) => code.slice(each.start, openingEnd(code, each));
  return off && lineOf(tag).some((each) => off.test(opening(each))) ? undefined : expressions;
}

export function markupIn(code: string, { start, end }: Range, { literal }: PlacedTag): string {
  return literal ? unescapeLiteral(code.slice(start, end)) : code.slice(start, end);
}
