import { isDomName } from '../shared-loc/dom-names.ts';
import { resolveFrom } from '../shared-loc/load.ts';
import type { SourceFile } from '../shared-loc/source-file.ts';
import { findAttribute, type Attribute, type Tag } from '../shared-loc/tag.ts';
import { readHtmlTags, type HtmlTag } from './parse.ts';
import { findPlaceholders } from './placeholders.ts';

export interface PageTag extends HtmlTag {
  /** Vue may compile it in the browser, as a part of the element that an app is mounted on. */
  mayBeCompiled?: boolean;
}

/** What only a whole page has. Angular drops a template's scripts, and Vue refuses them. */
const PAGE_TAG = /<!--[^]*?(?:-->|$)|(<(?:!doctype|html|head|body|script)[\s>])/gi;
const LOADS_VUE = /["'/]vue(?:@[^"'/]*)?(?:["'/]|(?:\.[\w-]+)*\.js)/;

/** Whether this is a page, and not a component's template or another part of one. */
export function isPage(code: string): boolean {
  for (const [, tag] of code.matchAll(PAGE_TAG)) if (tag) return true;
  return false;
}

export function readPageTags(code: string, { path }: SourceFile): PageTag[] {
  const tags: PageTag[] = readHtmlTags(code, { holes: findPlaceholders(code) });
  if (LOADS_VUE.test(code) || resolveFrom(path, 'vue/package.json')) markVueTemplates(tags, code);
  return tags;
}

/** A component would get a stamp as a prop. Apps and their templates are mostly found by an ID. */
function markVueTemplates(tags: PageTag[], code: string): void {
  const inTemplate = new Set<Tag | undefined>();
  for (const tag of tags) {
    const isInside = inTemplate.has(tag.parent) || tag.attributes.some(isDirective);
    if (isInside && mayBeComponent(tag, code)) tag.kind = 'other';
    if (isInside || findAttribute(tag, 'id')) inTemplate.add(tag);
    if (inTemplate.has(tag)) tag.mayBeCompiled = true;
  }
}

const isDirective = ({ name }: Attribute) => /^(?:v-|[:@])/.test(name);

function mayBeComponent(tag: Tag, code: string): boolean {
  const is = findAttribute(tag, 'is');
  const isNamed = is && code.slice(is.start, is.end).includes('vue:');
  return isNamed || tag.name.includes('-') || !isDomName(tag.name);
}
