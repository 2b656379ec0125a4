import { evaluateSync } from '@mdx-js/mdx';
import { gfmFromMarkdown } from 'mdast-util-gfm';
import { gfm } from 'micromark-extension-gfm';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import * as runtime from 'react/jsx-runtime';

export interface Rendering {
  remarkPlugins?: any[];
  rehypePlugins?: any[];
  components?: Record<string, unknown>;
}

export function remarkGfm(this: any): void {
  const data = this.data();
  (data.micromarkExtensions ??= []).push(gfm());
  (data.fromMarkdownExtensions ??= []).push(gfmFromMarkdown());
}

/** The HTML that MDX and React make of a text. The path's ending says whether that is MDX. */
export function renderMarkdown(
  value: string,
  path: string | undefined,
  { remarkPlugins = [], rehypePlugins, components }: Rendering,
): string {
  const options = { ...runtime, remarkPlugins: [remarkGfm, ...remarkPlugins], rehypePlugins };
  const { default: Content } = evaluateSync(path ? { path, value } : value, options as any);
  return renderToStaticMarkup(createElement(Content as any, { components }));
}

export function stampsIn(html: string, attribute = 'data-loc'): { name: string; value: string }[] {
  const stamped = new RegExp(`<([\\w:-]+)[^<>]*? ${attribute}="([^"]*)"`, 'g');
  return [...html.matchAll(stamped)].map(([, name, value]) => ({ name: name!, value: value! }));
}

const LIST = /^(?:[-+*]|\d+[.)])(?:\s|$)/;
const TEXT = /^(?![\s#>]*$|#{1,6}\s|>)\S/;
const MARKS: [names: RegExp, start: RegExp][] = [
  [/^h[12]$/, /^(?:#{1,2}(?:\s|$)|(?:.+\r?\n)+[ \t>]*[=-]+\s)/],
  [/^h[3-6]$/, /^#{3,6}(?:\s|$)/],
  [/^[uo]l$/, LIST],
  [/^li$/, new RegExp(`${LIST.source}|^\\[\\^`)],
  [/^blockquote$/, /^>/],
  [/^(?:pre|code)$/, /^(?:`|~~~| {4}|\t)/],
  [/^em$/, /^[*_]/],
  [/^strong$/, /^(?:\*\*|__)/],
  [/^(?:del|s)$/, /^~/],
  [/^a$/, /^(?:[[<]|https?:|www\.|\S+@)/],
  [/^sup$/, /^\[\^/],
  [/^img$/, /^!\[/],
  [/^br$/, /^(?:\\| {2,})\r?\n/],
  [/^hr$/, /^([-*_])\s*\1\s*\1/],
  [/^t(?:able|head|body|[rhd])$/, /^.*\||^\|/],
  [/^p$/, TEXT],
];

/** Whether a text begins with what makes this element, as far as one can tell without a parser. */
export function startsElement(text: string, name: string): boolean {
  const isTag = new RegExp(`^<${name}(?![\\w-])`, 'i').test(text);
  return isTag || MARKS.some(([names, start]) => names.test(name) && start.test(text));
}
