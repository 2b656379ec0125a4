import { countUpTo } from '../shared-loc/positions.ts';
import type { Range } from '../shared-loc/tag.ts';

/**
 * From `open` to the next `close`. Scripts and styles can have these characters by chance, so no
 * placeholder reaches over the next `open`, or over what `stop` matches.
 */
const between = (open: string, close: string, stop = open) =>
  `${open}(?:(?!${open}|${stop})[^])*?${close}`;
const CODE_TAG = '</?(?:script|style|textarea)\\b';

const PLACEHOLDER = new RegExp(
  [
    // lodash and EJS
    between('<%', '%>'),
    between('<\\?(?:php|=)', '\\?>'),
    // Handlebars, Nunjucks, Liquid and Vue
    between('\\{\\{!--', '--}}'),
    between('\\{\\{\\{?', '}}}?', CODE_TAG),
    between('\\{%', '%}', CODE_TAG),
    between('\\{#\\s', '#}', CODE_TAG),
    // Vite and Create React App. `%C3%A9` is an escape in a URL.
    '%(?![\\dA-F]{2}%)[A-Z_][A-Z\\d_]*%',
    '%sveltekit\\.[\\w.]+%',
  ].join('|'),
  'g',
);

/** What a host fills in before it serves a page, in source order. */
export function findPlaceholders(code: string): Range[] {
  return [...code.matchAll(PLACEHOLDER)].map(({ 0: text, index }) => ({
    start: index,
    end: index + text.length,
  }));
}

export function hasPlaceholder(text: string): boolean {
  return text.search(PLACEHOLDER) >= 0;
}

/** Whether a placeholder steers what is around it, as a loop or a condition does. */
export function isStatement(placeholder: string): boolean {
  return /^(?:<%(?![=-])|<\?php|\{%|\{\{~?\s*(?:[#/^]|else\b))/.test(placeholder);
}

/** Makes a function that gives what is left of a range without the placeholders: one more piece than it has of those. */
export function splitterFor(holes: readonly Range[]): (range: Range) => Range[] {
  const ends = holes.map(({ end }) => end);
  return ({ start, end }) => {
    const pieces: Range[] = [];
    for (let index = countUpTo(ends, start); ; index++) {
      const hole = holes[index];
      if (!hole || hole.start >= end) return [...pieces, { start: Math.min(start, end), end }];
      pieces.push({ start, end: Math.max(start, hole.start) });
      start = hole.end;
    }
  };
}
