// A bundle of its own, which loads with the first Markdown file that is read.

import type { Root } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { gfmFromMarkdown } from 'mdast-util-gfm';
import { mdxFromMarkdown } from 'mdast-util-mdx';
import { gfm } from 'micromark-extension-gfm';
import { mdxjs } from 'micromark-extension-mdxjs';

/** GFM's last pass looks for more links, and leaves the texts around them without positions. */
const gfmNodes = () => gfmFromMarkdown().map((each) => ({ ...each, transforms: [] }));

export function parseMarkdown(text: string, hasIndentedCode: boolean): Root {
  const disable = { null: hasIndentedCode ? [] : ['codeIndented'] };
  return fromMarkdown(text, { extensions: [gfm(), { disable }], mdastExtensions: gfmNodes() });
}

export function parseMdx(text: string): Root {
  return fromMarkdown(text, {
    extensions: [gfm(), mdxjs()],
    mdastExtensions: [gfmNodes(), mdxFromMarkdown()],
  });
}
