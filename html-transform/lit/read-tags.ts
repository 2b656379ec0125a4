import { hasParser } from '../../shared-loc/script/binary.ts';
import type { Reader } from '../../shared-loc/stamp-text.ts';
import { nest, type Attribute } from '../../shared-loc/tag.ts';
import { readHtmlTags, type HtmlTag } from '../parse.ts';
import { Markup } from './markup.ts';
import { NAMES_LIT } from './packages.ts';
import { readScript, type Template } from './script.ts';

export const readLitToStamp: Reader = (code, { file }) =>
  NAMES_LIT.test(code) && code.includes('`') && hasParser()
    ? tagsOf(readScript(code, file).templates, code)
    : [];

/** A template in an expression has the tag around that for its tags' parent. */
export function tagsOf(templates: Template[], code: string): HtmlTag[] {
  return nest(templates.flatMap((template) => readTemplate(template, code)));
}

function readTemplate(template: Template, code: string): HtmlTag[] {
  const markup = new Markup(code, template);
  return readHtmlTags(markup.text, { as: markup.as }).map((tag) => {
    const name = { start: tag.start + 1, end: tag.start + 1 + tag.name.length };
    const isComputed = markup.holesIn(name).length > 0;
    const range = markup.toRange(tag);
    const written = markup.toRange(name);
    // A stamp points at a `<`, which an escape such as `\x3c` is not.
    const isElement = code[range.start] === '<' && (!isComputed || template.takesTagNames);
    return {
      ...range,
      name: isComputed ? code.slice(written.start, written.end) : tag.name,
      kind: isElement ? 'element' : 'other',
      attributes: tag.attributes.flatMap((each) => toAttribute(each, markup)),
      insertAt: markup.toOffset(tag.insertAt),
      openingEnd: markup.toOffset(tag.openingEnd),
      closingStart: tag.closingStart === undefined ? undefined : markup.toOffset(tag.closingStart),
      ...(template.isMessage && { isData: true }),
    };
  });
}

/** An expression in a name's place, such as `${ref(input)}`, is like a spread. */
function toAttribute(attribute: Attribute, markup: Markup): Attribute | [] {
  const { name, start } = attribute;
  if (markup.holesIn({ start, end: start + name.length }).length > 0) return [];
  const isBound = markup.holesIn(attribute).length > 0;
  return { name: isBound ? name.replace(/^[.?]/, '') : name, ...markup.toRange(attribute) };
}
