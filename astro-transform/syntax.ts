import { SINGLE_BRACES, type Dialect } from '../shared-loc/markup/dialect.ts';
import { literalValue } from '../shared-loc/markup/literal.ts';
import { markupSyntax } from '../shared-loc/markup/syntax.ts';
import type { Syntax } from '../shared-loc/syntax.ts';

const dialect: Dialect = {
  expressions: { ...SINGLE_BRACES, turnedOffBy: /\sis:raw[\s/>=]/ },
  dynamicText: /[<{]/,
  directives: /^(?:class|set|is|define|client|server|transition):/,
  // Between quotes, braces are text.
  readValue(inner, quote, entities) {
    if (quote || !/^[{`]/.test(inner)) return { quote, value: entities.inAttribute(inner) };
    return { value: literalValue(inner.replace(/^\{([^]*)}$/, '$1')) };
  },
};

export const astroSyntax: Syntax = markupSyntax(dialect);
