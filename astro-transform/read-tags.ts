import { markContent } from '../shared-loc/data-tags.ts';
import type { SourceFile } from '../shared-loc/source-file.ts';
import { nest, type Range, type Tag } from '../shared-loc/tag.ts';
import { markXml } from '../shared-loc/xml.ts';
import { parseAstro } from './parse.ts';
import { elementsIn, isElementName, type Element } from './tree.ts';

/** Astro reads tags in these, and a browser takes them for text, of which a stamp would be a part. */
const HOLDS_TEXT = /^(?:textarea|title|noscript|iframe|xmp|noembed|noframes)$/;
/** A custom element with one of these is an island, whose attributes are its props. */
const ISLAND = /^(?:client|server):/;

export function readAstroTags(code: string, { path }: SourceFile): Tag[] {
  const { frontmatter, nodes } = parseAstro(code, path);
  const elements = elementsIn(frontmatter ? [frontmatter, ...nodes] : nodes);
  const tags = nest(elements.filter(({ name }) => name).map((each) => toTag(each, code)));
  markXml(tags);
  markContent(tags, ({ name }) => HOLDS_TEXT.test(name));
  return tags;
}

function toTag({ name, start, end, attributes }: Element, code: string): Tag {
  const named = attributes.flatMap(({ name, start, end }) => (name ? { name, start, end } : []));
  const isElement = isElementName(name) && !named.some((each) => ISLAND.test(each.name));
  const last = attributes.findLast((each) => !mayGoOn(each, code));
  return {
    name,
    kind: isElement ? 'element' : 'other',
    start,
    end,
    attributes: named,
    insertAt: last?.end ?? start + 1 + name.length,
  };
}

/** After `alt=` a stamp would be the value, and in `href=/a/>` the last slash has two meanings. */
function mayGoOn({ start, end }: Range, code: string): boolean {
  const unquoted = /^[^={]+=\s*([^"'`{\s]\S*)?$/.exec(code.slice(start, end));
  return !!unquoted && (!unquoted[1] || code.slice(end - 1, end + 1).includes('/'));
}
