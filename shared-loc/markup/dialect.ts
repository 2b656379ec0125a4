import type { Entities, PlacedTag, WrittenValue } from '../syntax.ts';
import type { Tag } from '../tag.ts';

export type Value = Pick<WrittenValue, 'value' | 'quote'>;

/** How expressions stand in text. */
export interface Expressions {
  /** Matches a text that is one expression, and captures that. */
  whole: RegExp;
  /** An expression of one string, which is already escaped. */
  write(escaped: string, quote: string): string;
  /** Whether one can be an attribute's value too. */
  asValues?: boolean;
  /** In an opening tag, what leaves the expressions below it as text. */
  turnedOffBy?: RegExp;
}

/** How a kind of markup differs from HTML. */
export interface Dialect {
  expressions?: Expressions;
  /** What makes a content more than static text. */
  dynamicText?: RegExp;
  /** The characters that a text spells as entities. */
  unsafeInText?: RegExp;
  /** What no entity keeps from being run, so that a text with it becomes an expression. */
  needsExpression?: RegExp;
  /** The names of attributes that are no plain ones. */
  directives?: RegExp;
  /** Whether whitespace folds in `pre` and `textarea` too. */
  alwaysFolds?: boolean;
  /** What the page shows of a static text, which comes trimmed. */
  readText?(trimmed: string, entities: Entities): string;
  /** @param inner The value as written, without its quotes. */
  readValue?(inner: string, quote: string | undefined, entities: Entities): Value;
}

export const SINGLE_BRACES: Expressions = {
  whole: /^\{([^]*)}$/,
  write: (escaped) => `{"${escaped}"}`,
  asValues: true,
};

export const DOUBLE_BRACES: Expressions = {
  whole: /^\{\{([^]*)}}$/,
  write: (escaped, quote) => `{{ ${quote}${escaped}${quote} }}`,
  turnedOffBy: /\s(?:v-pre|ngNonBindable)[\s/>=]/,
};

export function keepsWhitespace({ alwaysFolds }: Dialect, tag: PlacedTag): boolean {
  return !alwaysFolds && lineOf(tag).some(({ name }) => name === 'pre' || name === 'textarea');
}

/** A tag and those around it. */
export function lineOf(tag: Tag): Tag[] {
  return tag.parent ? [tag, ...lineOf(tag.parent)] : [tag];
}
