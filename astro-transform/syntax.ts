import { SINGLE_BRACES } from '../shared-loc/markup/dialect.ts';
import { literalValue } from '../shared-loc/markup/literal.ts';
import { markupSyntax } from '../shared-loc/markup/syntax.ts';
import { expression } from '../shared-loc/markup/write.ts';
import type { Syntax } from '../shared-loc/syntax.ts';

/** Between quotes, Astro's compilers disagree on entities and backslashes, and on elements and calls. */
const UNSURE_IN_QUOTES = /&(?!\w+=)[#a-z]|[<\\\p{Cc}\u2028\u2029]/iu;

const markup = markupSyntax({
  expressions: { ...SINGLE_BRACES, turnedOffBy: /\sis:raw[\s/>=]/ },
  dynamicText: /[<{]/,
  directives: /^(?:class|set|is|define|client|server|transition):/,
  // Between quotes, braces are text.
  readValue(inner, quote, entities) {
    if (quote || !/^[{`]/.test(inner)) return { quote, value: entities.inAttribute(inner) };
    return { value: literalValue(inner.replace(/^\{([^]*)}$/, '$1')) };
  },
});

export const astroSyntax: Syntax = {
  ...markup,
  staticText(code, tag, entities) {
    const isFilled = tag.attributes.some(({ name }) => name.startsWith('set:'));
    return isFilled ? undefined : markup.staticText(code, tag, entities);
  },
  writeAttribute(name, value, _, quote = '"') {
    return UNSURE_IN_QUOTES.test(value) || value.includes(quote)
      ? `${name}=${expression(SINGLE_BRACES, value, '"')}`
      : `${name}=${quote}${value}${quote}`;
  },
};
