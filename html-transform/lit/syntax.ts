import { escapeLiteral, literalValue } from '../../shared-loc/markup/literal.ts';
import { markupSyntax } from '../../shared-loc/markup/syntax.ts';
import { FRAGILE_TEXT, inLiteral } from '../../shared-loc/markup/write.ts';
import type { PlacedTag, Syntax } from '../../shared-loc/syntax.ts';
import type { Range } from '../../shared-loc/tag.ts';
import type { HtmlTag } from '../parse.ts';
import { RAW_TEXT } from '../syntax.ts';

const plain = markupSyntax();

/** This syntax is given only the tags that Lit's reader made. */
const asRead = (tag: PlacedTag) => tag as PlacedTag & HtmlTag;

function hasExpression(code: string, { start, end }: Range): boolean {
  return code.slice(start, end).replace(/\\[^]/g, ' ').includes('${');
}

export const litSyntax: Syntax = {
  ...plain,
  openingEnd: (_, tag) => asRead(tag).openingEnd,
  contentRange(_, tag) {
    const { openingEnd: start, closingStart: end } = asRead(tag);
    return end === undefined ? undefined : { start, end };
  },
  staticText(code, tag, entities) {
    const range = tag.syntax.contentRange(code, tag);
    if (!range || RAW_TEXT.test(tag.name)) return undefined;
    if (!hasExpression(code, range)) return plain.staticText(code, tag, entities);
    const whole = /^[ \t\r\n]*\$\{([^]*)}[ \t\r\n]*$/.exec(code.slice(range.start, range.end));
    return literalValue(whole?.[1] ?? '');
  },
  attributeValue(code, tag, attribute, entities) {
    const written = plain.attributeValue(code, tag, attribute, entities);
    return hasExpression(code, attribute) ? { ...written, value: undefined } : written;
  },
  writeText(text, tag, code) {
    if (!FRAGILE_TEXT.test(text)) return plain.writeText(text, tag, code);
    // Lit takes no expression in a textarea.
    if (tag.name.toLowerCase() !== 'textarea') return `\${"${escapeLiteral(text, '"')}"}`;
    // The parser drops a first line break.
    const lead = text.startsWith('\n') ? '\n' : '';
    return inLiteral(lead + text.replace(/[&<\r]/g, (char) => `&#${char.charCodeAt(0)};`), tag);
  },
};
