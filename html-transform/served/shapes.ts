// What a tag looks like, in a form by which it is known again after a host has worked on the page.

import { groupBy } from '../../shared-loc/groups.ts';
import type { Range, Tag } from '../../shared-loc/tag.ts';
import type { HtmlTag } from '../parse.ts';
import { splitterFor } from '../placeholders.ts';

/** Stands for a placeholder in a shape, and so for any text. */
export const ANYTHING = '\0';

/** Hosts rewrite these, with a base, a hash or a nonce. */
const REWRITTEN = /^(?:src|srcset|href|xlink:href|poster|data|style|nonce)$/i;
const NAMING = /^(?:id|class)$/i;

export type Shape = (tag: HtmlTag) => string;

export class Shapes {
  readonly #code: string;
  readonly #split: (range: Range) => Range[];
  readonly #children: Map<Tag | undefined, HtmlTag[]>;

  constructor(code: string, tags: HtmlTag[], holes: Range[]) {
    this.#code = code;
    this.#split = splitterFor(holes);
    this.#children = groupBy(tags, ({ parent }) => parent);
  }

  childrenOf(tag: Tag | undefined): HtmlTag[] {
    return this.#children.get(tag) ?? [];
  }

  /** What is left of its content without the tags in it. */
  gapsIn(tag: HtmlTag): Range[] {
    return gapsAround(this.childrenOf(tag), tag.openingEnd, tag.closingStart ?? tag.end);
  }

  /** The tag with all that is in it. */
  readonly whole: Shape = (tag) => this.#text(tag);

  /** Its attributes and its own text. */
  readonly own: Shape = (tag) =>
    this.#opening(tag, (name) => !REWRITTEN.test(name)) +
    this.gapsIn(tag)
      .map((gap) => this.#text(gap))
      .join('');

  /** Its name, ID and class. */
  readonly named: Shape = (tag) => this.#opening(tag, (name) => NAMING.test(name));

  #opening({ name, attributes }: HtmlTag, counts: (name: string) => boolean): string {
    const written = attributes.filter((each) => counts(each.name)).map((each) => this.#text(each));
    return `<${name.toLowerCase()} ${written.join('')}>`;
  }

  /** Without what a minifier changes. */
  #text(range: Range): string {
    return this.#split(range)
      .map(({ start, end }) => this.#code.slice(start, end))
      .join(ANYTHING)
      .replace(/<!--[^]*?(?:-->|$)|=(?:""|'')|[\s"']/g, '');
  }
}

export function gapsAround(tags: Range[], from: number, to: number): Range[] {
  const ends = [...tags.map(({ start }) => start), to];
  return ends.map((end, index) => ({ start: tags[index - 1]?.end ?? from, end }));
}

export function fits(shape: string, served: string): boolean {
  if (!shape.includes(ANYTHING)) return shape === served;
  const [first = '', ...rest] = shape.split(ANYTHING);
  const last = rest.pop() ?? '';
  if (!served.startsWith(first)) return false;
  let at = first.length;
  for (const piece of rest) {
    const found = served.indexOf(piece, at);
    if (found < 0) return false;
    at = found + piece.length;
  }
  return served.slice(at).endsWith(last);
}
