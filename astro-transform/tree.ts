// A component, in the same shape from either of Astro's compilers. Offsets count in the file's text.

import type { Range } from '../shared-loc/tag.ts';

export interface Tree {
  /** Between the fences. */
  frontmatter?: Code;
  nodes: Node[];
}

export type Node = Element | Text | Comment | Code;

/** Any tag. The range runs from its `<` to the end of its closing tag. */
export interface Element extends Range {
  type: 'element';
  /** As written, and empty for `<>`. */
  name: string;
  attributes: Attribute[];
  children: Node[];
}

export interface Text extends Range {
  type: 'text';
}

export interface Comment extends Range {
  type: 'comment';
}

/** TypeScript, without the braces around it. */
export interface Code extends Range {
  type: 'code';
  /** The outermost markup in it, in source order. */
  markup: (Element | Comment)[];
}

export interface Attribute extends Range {
  /** A spread has none. */
  name?: string;
  /** A text's range has no quotes. */
  value?: Text | Code;
}

/** Every tag in these nodes, with those in expressions and in attributes. */
export function elementsIn(nodes: Node[]): Element[] {
  const found: Element[] = [];
  const pending = [...nodes];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === 'code') for (const each of node.markup) pending.push(each);
    if (node.type !== 'element') continue;
    found.push(node);
    for (const { value } of node.attributes) if (value) pending.push(value);
    for (const each of node.children) pending.push(each);
  }
  return found;
}

export function attributeOf({ attributes }: Element, name: string): Attribute | undefined {
  return attributes.findLast((each) => each.name === name);
}

/** Astro takes a name for a component's if it starts with a capital or has a dot. */
export function isElementName(name: string): boolean {
  return /^[a-z][^.]*$/.test(name);
}

/** A value as it follows its `=`, without the quotes. */
export function quotedText(code: string, { start, end }: Range): Text {
  const quotes = /["']/.test(code.charAt(start)) ? 1 : 0;
  return { type: 'text', start: start + quotes, end: end - quotes };
}
