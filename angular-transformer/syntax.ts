import { DOUBLE_BRACES } from '../shared-loc/markup/dialect.ts';
import { literalValue } from '../shared-loc/markup/literal.ts';
import { markupIn } from '../shared-loc/markup/read.ts';
import { markupSyntax } from '../shared-loc/markup/syntax.ts';
import { expression, inLiteral } from '../shared-loc/markup/write.ts';
import type { Syntax } from '../shared-loc/syntax.ts';

/** Only in this form can a value hold `{{`. */
const INTERPOLATED = /^attr\.[^=]+=["']\{\{(.*)}}["']$/s;

/** Angular decodes entities before it looks for `{{`, and an interpolation can follow a last brace. */
const BRACES = /\{(?:\{|$)/;

const markup = markupSyntax({
  expressions: DOUBLE_BRACES,
  dynamicText: /<[a-z!/]|[{@]/i,
  unsafeInText: /[&<>{}@]/g,
  needsExpression: BRACES,
  directives: /^[[(*#@]|^(?:on|bind|bindon|ref|let)-/,
  readValue: (inner, quote, entities) => ({
    quote,
    value: inner.includes('{{') ? undefined : entities.inAttribute(inner),
  }),
});

export const angularSyntax: Syntax = {
  ...markup,
  attributeValue(code, tag, attribute, entities) {
    const written = markup.attributeValue(code, tag, attribute, entities);
    const quoted = INTERPOLATED.exec(markupIn(code, attribute, tag))?.[1];
    if (quoted === undefined) return written;
    return { start: written.start, end: written.end, value: literalValue(quoted) };
  },
  asInterpolation: (text, tag, quote) =>
    BRACES.test(text)
      ? inLiteral(expression(DOUBLE_BRACES, text, quote === "'" ? '"' : "'"), tag)
      : undefined,
  writeAttribute(name, value, tag, quote = tag.quote ?? '"') {
    if (!value.includes('{{')) return markup.writeAttribute(name, value, tag, quote);
    const text = expression(DOUBLE_BRACES, value, quote === '"' ? "'" : '"');
    return inLiteral(`attr.${name}=${quote}${text}${quote}`, tag);
  },
};
