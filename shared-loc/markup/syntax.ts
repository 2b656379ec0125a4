import type { Syntax } from '../syntax.ts';
import type { Dialect } from './dialect.ts';
import { attributeValue, contentRange, openingEnd, staticText } from './read.ts';
import { textRange, writeAttribute, writeText } from './write.ts';

/** The `Syntax` of markup like HTML. A language spreads it, and replaces what a `Dialect` cannot say. */
export function markupSyntax(dialect: Dialect = {}): Syntax {
  return {
    openingEnd,
    contentRange,
    staticText: (...args) => staticText(dialect, ...args),
    attributeValue: (...args) => attributeValue(dialect, ...args),
    textRange: (...args) => textRange(dialect, ...args),
    writeText: (...args) => writeText(dialect, ...args),
    writeAttribute: (...args) => writeAttribute(dialect, ...args),
  };
}
