import type { DefaultTreeAdapterTypes as Tree } from 'parse5';
import { MOST_NESTED_TAGS } from '../shared-loc/limits.ts';
import { lazy } from '../shared-loc/load.ts';
import { nest, type Range, type Tag } from '../shared-loc/tag.ts';
import { readOpening } from './opening.ts';
import type * as Parser from './parser.ts';

/** Only the built package has our bundle of it, and only a checkout has the library. */
export const parse5 = lazy<typeof Parser>(
  import.meta.url.endsWith('.ts') ? 'parse5' : './parse5.cjs',
);

export interface HtmlTag extends Tag {
  /** Just after the opening tag's `>`. */
  openingEnd: number;
  /** Where its closing tag starts, if one is written. */
  closingStart?: number;
}

export interface Markup {
  /**
   * - `document` is a whole page, and the default.
   * - `fragment` is what a `<template>` may hold.
   * - `svg` is what an `<svg>` may hold.
   */
  as?: 'document' | 'fragment' | 'svg';
  /** What a template fills in later, in source order. Nothing in there is read as markup. */
  holes?: readonly Range[];
}

/** Stands for each character of a hole. No tag's name starts with it. */
const FILLER = '_';

/**
 * The tags that are written in `code`, in source order, with offsets into it. A tag that the parser
 * implies or drops is not among them, and one that it clones is there once.
 */
export function readHtmlTags(code: string, markup: Markup = {}): HtmlTag[] {
  const filled = mask(code, markup.holes ?? [], () => FILLER);
  const tags = new Map<number, HtmlTag>();
  for (const { sourceCodeLocation: place } of elementsIn(parseHtml(code, markup))) {
    // A clone has the start of its original, and comes after it.
    if (!place?.startTag || tags.has(place.startOffset)) continue;
    const { startOffset: start, endOffset: openingEnd } = place.startTag;
    const { name, attributes, insertAt } = readOpening(filled, { start, end: openingEnd });
    tags.set(start, {
      name,
      kind: code.startsWith(name, start + 1) ? 'element' : 'other',
      start,
      end: place.endTag?.endOffset ?? Math.max(place.endOffset, openingEnd),
      attributes,
      insertAt,
      openingEnd,
      closingStart: place.endTag?.startOffset,
    });
  }
  return nest([...tags.values()]);
}

/** The tree that a browser makes, with offsets into `code`. Holes are spaces or underscores in it. */
export function parseHtml(
  code: string,
  { as = 'document', holes = [] }: Markup = {},
): Tree.ParentNode {
  const { defaultTreeAdapter, html, parse, parseFragment } = parse5();
  // Browsers drop a byte-order mark before they parse.
  const text = mask(code, holes, fillerAfter).replace(/^\uFEFF/, ' ');
  const options = { sourceCodeLocationInfo: true, treeAdapter: shallow(defaultTreeAdapter) };
  if (as === 'document') return parse(text, options);
  const around = as === 'svg' ? defaultTreeAdapter.createElement('svg', html.NS.SVG, []) : null;
  return parseFragment(around, text, options);
}

/** The parser looks through all open tags for each new one, which takes minutes far past the limit. */
function shallow(adapter: typeof Parser.defaultTreeAdapter): typeof Parser.defaultTreeAdapter {
  let depth = 0;
  return {
    ...adapter,
    onItemPush() {
      if (++depth > 2 * MOST_NESTED_TAGS) throw new RangeError('Tags nest too deeply.');
    },
    onItemPop: () => void depth--,
  };
}

/** In the order of the tree, with those in templates. */
export function* elementsIn(root: Tree.ParentNode): Generator<Tree.Element> {
  const pending: Tree.Node[] = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if ('tagName' in node) yield node;
    if ('content' in node) pending.push(node.content);
    if ('childNodes' in node) for (const each of node.childNodes.toReversed()) pending.push(each);
  }
}

/** A hole in a word or a value is part of it. Any other is space, since text would end the head. */
function fillerAfter(before: string): string {
  return /[^\s>]$/.test(before.slice(-1)) || before.trimEnd().endsWith('=') ? FILLER : ' ';
}

/** @param fillerOf Gets the text between a hole and the one before it. */
function mask(code: string, holes: readonly Range[], fillerOf: (before: string) => string): string {
  let masked = '';
  let filler = ' ';
  for (const { start, end } of holes) {
    const before = code.slice(masked.length, start);
    filler = fillerOf(before || filler);
    masked += before + filler.repeat(end - start);
  }
  return masked + code.slice(masked.length);
}
