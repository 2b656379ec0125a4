// Writes what a person typed so that each framework shows exactly that, and runs none of it.

import { refuse, type PlacedTag } from '../syntax.ts';
import type { Range } from '../tag.ts';
import { keepsWhitespace, type Dialect, type Expressions } from './dialect.ts';
import { escapeLiteral } from './literal.ts';
import { expressionsAt } from './read.ts';

const NAMED: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** What compilers trim or fold in text, also when it is written as an entity. U+E500 is Angular's own space. */
export const FRAGILE_TEXT = /^ | $| {2}|[^\S ]|[\p{Cc}\uE500\u180E\u200B]/u;
/** Line ends and other controls, which not every compiler keeps in a quoted value. */
const FRAGILE_VALUE = /[\p{Cc}\u2028\u2029]/u;

/** The space around a text stays, where the page does not show it. */
export function textRange(dialect: Dialect, code: string, tag: PlacedTag, content: Range): Range {
  if (keepsWhitespace(dialect, tag)) return content;
  const space = tag.literal ? '(?:[ \\t\\r\\n]|(?<!\\\\)\\\\[nrt])*' : '[ \\t\\r\\n]*';
  const [, before = '', , after = ''] =
    new RegExp(`^(${space})([^]*?)(${space})$`).exec(code.slice(content.start, content.end)) ?? [];
  return { start: content.start + before.length, end: content.end - after.length };
}

export function writeText(dialect: Dialect, text: string, tag: PlacedTag, code: string): string {
  const { needsExpression, unsafeInText = /[&<>{}]/g } = dialect;
  const expressions = expressionsAt(dialect, code, tag);
  if (!expressions && FRAGILE_TEXT.test(text))
    refuse(
      'Where expressions are off, as under v-pre, such spaces and line breaks cannot be kept.',
    );
  const isFragile = FRAGILE_TEXT.test(text) || needsExpression?.test(text);
  return inLiteral(
    isFragile && expressions
      ? expression(expressions, text, "'")
      : withEntities(text, unsafeInText),
    tag,
  );
}

export function writeAttribute(
  { expressions }: Dialect,
  name: string,
  value: string,
  tag: PlacedTag,
  quote: string = tag.quote ?? '"',
): string {
  if (expressions?.asValues && FRAGILE_VALUE.test(value))
    return `${name}=${expression(expressions, value, '"')}`;
  // `<` could pass for a block's tag in a single-file component.
  const escaped = withEntities(value, new RegExp(`[&<{}\\n\\r${quote}]`, 'g'));
  return inLiteral(`${name}=${quote}${escaped}${quote}`, tag);
}

function withEntities(text: string, unsafe: RegExp): string {
  return text.replace(unsafe, (char) => NAMED[char] ?? `&#${char.charCodeAt(0)};`);
}

/** An expression of one string, with everything escaped that some parser around it could act on. */
export function expression(expressions: Expressions, text: string, quote: string): string {
  return expressions.write(escapeLiteral(text, quote, '"\'`'), quote);
}

/** Markup as it must be written inside an inline template's own quotes. */
export function inLiteral(markup: string, { literal }: PlacedTag): string {
  return literal
    ? markup.replace(new RegExp(`[\\\\${literal}]|\\$(?=\\{|$)`, 'g'), '\\$&')
    : markup;
}
