import { basename, dirname } from 'node:path';
import type { Syntax } from './syntax.ts';
import type { Range, Tag } from './tag.ts';

export interface Component extends Range {
  name: string;
  /** The name by which its module exports it: `default`, another, or none. */
  exportedAs?: string;
  /** Angular only. */
  selector?: string;
  /** The file of its markup, relative to its own, when that is another. */
  templateFile?: string;
}

/** Markup in one syntax. */
export interface Part {
  syntax: Syntax;
  tags: Tag[];
  /** The quote of the string literal that holds the markup, if one does. */
  literal?: string;
}

/** All that tools know of a file. Each language's folder has a reader that gives one. */
export interface Outline {
  parts: Part[];
  components: Component[];
}

/** A name for a component that has none but its file's. */
export function nameFromFile(path: string): string {
  const stem = basename(path).replace(/\..*/, '');
  const words = (stem === 'index' ? basename(dirname(path)) : stem).match(/[\p{L}\d]+/gu) ?? [];
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('') || 'Component';
}

export function wholeFileComponent(code: string, path: string): Component {
  return { name: nameFromFile(path), exportedAs: 'default', start: 0, end: code.length };
}
