import type { Bindings } from '../../shared-loc/jsx/bindings.ts';
import type { Range, Tag } from '../../shared-loc/tag.ts';

/** What compiles the file: a plain converter, MDX, or Vue or Svelte after a converter. */
export type Flavor = 'plain' | 'mdx' | 'vue' | 'svelte';

export interface PageTag extends Tag {
  /**
   * - `marks` is an element that Markdown's own syntax makes, named as in HTML.
   * - `inline` is a written tag whose content is Markdown.
   * - `raw` is a written tag whose content is HTML, or JSX in one of MDX's scripts.
   */
  form: 'marks' | 'inline' | 'raw';
  /** What stands between its marks, or between its opening and its closing tag. */
  content?: Range;
  /** JSX in one of MDX's expressions or exports. */
  isInScript?: true;
  /** Whether it holds no tag and no expression. */
  holdsOnlyText?: boolean;
}

/** A stretch of the file that is no tag. Only an `expression` and a `script` show something else. */
export interface Piece extends Range {
  kind: 'markdown' | 'html' | 'code' | 'expression' | 'script';
}

/** A Markdown file as it is read. Both lists are in source order, and outer tags come first. */
export interface Page {
  flavor: Flavor;
  tags: PageTag[];
  pieces: Piece[];
  /** The imports and aliases of MDX's scripts. */
  bindings: Bindings;
}
