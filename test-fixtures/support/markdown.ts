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
