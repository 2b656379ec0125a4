// Writes what a person typed so that each framework shows exactly that, and runs none of it.

import type { PlacedTag } from '../document.ts';
import { isBraced, isVerbatim } from '../static-values.ts';
import { refuse } from './policy.ts';

const NAMED: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** What compilers trim or fold in text, also when it is written as an entity. U+E500 is Angular's own space. */
const FRAGILE_TEXT = /^ | $| {2}|[^\S ]|[\p{Cc}\uE500\u180E\u200B]/u;
/** Line ends and other controls, which not every compiler keeps in a quoted value. */
const FRAGILE_VALUE = /[\p{Cc}\u2028\u2029]/u;

export function writeText(text: string, tag: PlacedTag, code: string): string {
  // Angular decodes entities before it looks for `{{`.
  const isFragile = FRAGILE_TEXT.test(text) || (tag.syntax === 'angular' && text.includes('{{'));
  const isRaw = isVerbatim(code, tag);
  if (isRaw && FRAGILE_TEXT.test(text))
    refuse(
      'Where expressions are off, as under v-pre, such spaces and line breaks cannot be kept.',
    );
  const entities = tag.syntax === 'angular' ? /[&<>{}@]/g : /[&<>{}]/g;
  return inLiteral(
    isFragile && !isRaw ? expression(text, tag, "'") : withEntities(text, entities),
    tag,
  );
}

/**
 * A whole attribute.
 * @param quote The one that the value had.
 */
export function writeAttribute(
  name: string,
  value: string,
  tag: PlacedTag,
  quote: string = tag.quote ?? '"',
): string {
  if (isBraced(tag) && FRAGILE_VALUE.test(value)) return `${name}=${expression(value, tag, '"')}`;
  if (tag.syntax === 'angular' && value.includes('{{')) {
    const inner = quote === '"' ? "'" : '"';
    return inLiteral(`attr.${name}=${quote}${expression(value, tag, inner)}${quote}`, tag);
  }
  // `<` could pass for a block's tag in a single-file component.
  const escaped = withEntities(value, new RegExp(`[&<{}\\n\\r${quote}]`, 'g'));
  return inLiteral(`${name}=${quote}${escaped}${quote}`, tag);
}

function withEntities(text: string, unsafe: RegExp): string {
  return text.replace(unsafe, (char) => NAMED[char] ?? `&#${char.charCodeAt(0)};`);
}

/** An expression of one string, with everything escaped that some parser around it could act on. */
function expression(text: string, tag: PlacedTag, quote: string): string {
  const short: Record<string, string> = { '\n': '\\n', '\t': '\\t' };
  const unsafe = /["'`\\<>{}&@$\p{Cc}\uE500\u180E\u200B]|[^\S ]|(?<= ) |(?<=\/)\//gu;
  const escaped = text.replace(
    unsafe,
    (char) => short[char] ?? `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return isBraced(tag) ? `{"${escaped}"}` : `{{ ${quote}${escaped}${quote} }}`;
}

/** Markup as it must be written inside an inline template's own quotes. */
function inLiteral(markup: string, { literal }: PlacedTag): string {
  return literal ? markup.replace(new RegExp(`[\\\\${literal}]|\\$(?=\\{)`, 'g'), '\\$&') : markup;
}
