import { isVoidName } from '../shared-loc/dom-names.ts';
import { markupSyntax } from '../shared-loc/markup/syntax.ts';
import { refuse, type PlacedTag, type Syntax } from '../shared-loc/syntax.ts';
import { hasPlaceholder } from './placeholders.ts';
import type { PageTag } from './read-tags.ts';

/** The browser shows their content as it is written, or not at all. */
export const RAW_TEXT = /^(?:script|style|noscript|iframe|xmp|noembed|noframes|plaintext)$/i;

/** What could open markup or a placeholder, and the space that an editor doesn't show or a page folds. */
const UNSAFE_IN_TEXT = /[&<>{}\p{Cc}]|%(?=\S+%)|[^\S ]|^ | $|(?<= ) /gu;
const NAMED: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

const markup = markupSyntax();
const inPage = (tag: PlacedTag) => tag as PlacedTag & PageTag;
const toEntity = (char: string) => NAMED[char] ?? `&#${char.charCodeAt(0)};`;

export const pageSyntax: Syntax = {
  ...markup,
  openingEnd: (_, tag) => inPage(tag).openingEnd,
  contentRange(_, tag) {
    // `</li>` and `</p>` can be left out.
    const { name, openingEnd: start, closingStart, end } = inPage(tag);
    const isEmpty = isVoidName(name.toLowerCase()) || (!closingStart && end === start);
    return isEmpty ? undefined : { start, end: closingStart ?? end };
  },
  staticText(code, tag, entities) {
    const content = code.slice(inPage(tag).openingEnd, tag.end);
    const isStatic = !RAW_TEXT.test(tag.name) && !hasPlaceholder(content);
    return isStatic ? markup.staticText(code, tag, entities) : undefined;
  },
  attributeValue(code, tag, attribute, entities) {
    const written = markup.attributeValue(code, tag, attribute, entities);
    const isFilledIn = hasPlaceholder(code.slice(attribute.start, attribute.end));
    return isFilledIn ? { ...written, value: undefined } : written;
  },
  writeText(text, tag) {
    // Vue reads a template from the DOM, where entities are gone.
    if (inPage(tag).mayBeCompiled && text.includes('{{'))
      refuse(
        'Vue may compile this part of the page, and would run "{{". Open the file to write it.',
      );
    return text.replace(UNSAFE_IN_TEXT, toEntity);
  },
  writeAttribute: (...args) =>
    markup
      .writeAttribute(...args)
      .replace(/%(?=\S+%)/g, (char, at: number, whole: string) =>
        hasPlaceholder(/^%[^%]*%/.exec(whole.slice(at))?.[0] ?? '') ? toEntity(char) : char,
      ),
};
