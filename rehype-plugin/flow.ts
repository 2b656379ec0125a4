import {
  either,
  entry,
  readDotted,
  UNKNOWN,
  type Entry,
  type Expr,
} from '../shared-loc/flow/expr.ts';
import type { Flow } from '../shared-loc/flow/flow.ts';
import { inRow, textIn } from '../shared-loc/flow/single-file.ts';
import type { Attribute, Range } from '../shared-loc/tag.ts';
import type { Page, PageTag, Piece } from './read/page.ts';
import { readText } from './text.ts';

export function readPageFlow(flow: Flow, page: Page): void {
  flow.exports.set('default', flow.fn(inRow(new FlowReader(flow, page).partsUpTo(Infinity))));
}

class FlowReader {
  readonly #flow: Flow;
  readonly #page: Page;
  readonly #lang: string;
  /** Last first. JSX in MDX's scripts is read with those. */
  readonly #pending: (PageTag | Piece)[];
  /** By their start, which several tags can share: what each of those shows. */
  readonly #shown = new Map<number, { tag: PageTag; entries: Entry[]; contents: Expr[] }>();

  constructor(flow: Flow, page: Page) {
    this.#flow = flow;
    this.#page = page;
    this.#lang = page.flavor === 'mdx' ? 'jsx' : 'ts';
    const tags = page.tags.filter(({ isInScript }) => !isInScript);
    this.#pending = [...tags, ...page.pieces].sort((a, b) => a.start - b.start).reverse();
  }

  partsUpTo(end: number): Expr[] {
    const parts: Expr[] = [];
    while ((this.#pending.at(-1)?.start ?? Infinity) < end) {
      const next = this.#pending.pop() as PageTag | Piece;
      parts.push(...('form' in next ? [this.#tag(next)] : this.#piece(next)));
    }
    return parts;
  }

  /** A stamp doesn't tell which of the tags at its place is meant, so the place shows any one's text. */
  #tag(tag: PageTag): Expr {
    const { start, name } = tag;
    const parts = this.partsUpTo(tag.end);
    const innermost = this.#shown.get(start) ?? { tag, entries: this.#entries(tag), contents: [] };
    this.#shown.set(start, innermost);
    if (parts.length > 0) innermost.contents.push(this.#asChildren(inRow(parts)));
    const add = (each: PageTag) =>
      this.#flow.addTag(
        { start, name: each.name, isElement: each.kind === 'element', type: this.#typeOf(each) },
        [...innermost.entries, entry('children', either(...innermost.contents))],
      );
    const markup = add(tag);
    if (innermost.tag.name !== name) add(innermost.tag);
    return markup;
  }

  /** To Vue and Svelte, a component's content is a function. A layout can make any element one. */
  #asChildren(content: Expr): Expr {
    return /^(?:vue|svelte)$/.test(this.#page.flavor) ? this.#flow.fn(content) : content;
  }

  #typeOf({ kind, name }: PageTag): Expr | undefined {
    return kind === 'element' ? undefined : readDotted(name, this.#flow.scope);
  }

  #piece({ kind, start, end }: Piece): Expr[] {
    const flow = this.#flow;
    const written = flow.code.slice(start, end);
    if (kind === 'html') return textIn(flow, { start, end });
    if (kind === 'expression') return [this.#inBraces({ start, end })];
    if (kind === 'script') {
      flow.script.statements(flow, flow.scope, { start, end }, this.#lang);
      return [];
    }
    const mayBeTypeset = kind === 'markdown';
    const value = mayBeTypeset ? readText(written, this.#page.flavor, flow.entities) : written;
    if (!value.trim()) return [];
    return [flow.addWords({ start, end, form: 'content', value, mayBeTypeset })];
  }

  #inBraces({ start, end }: Range): Expr {
    const flow = this.#flow;
    const { flavor } = this.#page;
    const written = flow.code.slice(start, end);
    // There a string passes through the converter first, so no edit of it would stay text.
    if (flavor !== 'mdx' && /["'`]/.test(written)) return UNKNOWN;
    const [opening = ''] = (flavor === 'vue' ? /^\{\{/ : /^\{(?:@html )?/).exec(written) ?? [];
    const inner = { start: start + opening.length, end: end - (flavor === 'vue' ? 2 : 1) };
    const value = flow.script.expression(flow, flow.scope, inner, this.#lang);
    if (opening.includes('@html')) flow.html.push(value);
    return value;
  }

  #entries(tag: PageTag): Entry[] {
    const alt = tag.form === 'marks' && /^!\[([^[\]]+)]/.exec(this.#textOf(tag))?.[1];
    if (!alt || tag.name !== 'img') return tag.attributes.flatMap((each) => this.#attribute(each));
    const value = readText(alt, this.#page.flavor, this.#flow.entities);
    const range = { start: tag.start + 2, end: tag.start + 2 + alt.length };
    return [entry('alt', this.#flow.addWords({ ...range, form: 'attribute', value }))];
  }

  #attribute(attribute: Attribute): Entry | [] {
    const flow = this.#flow;
    const { flavor } = this.#page;
    const [before, quote] = /^[^=]*=\s*(["']?)/.exec(this.#textOf(attribute)) ?? [];
    if (!before) return [];
    const value = { start: attribute.start + before.length, end: attribute.end - (quote ? 1 : 0) };
    const bound = flavor === 'vue' && /^(?::|v-bind:|v-(?=html$))(.+)/.exec(attribute.name)?.[1];
    if (bound) {
      const expression = flow.script.expression(flow, flow.scope, value);
      return entry(attribute.name === 'v-html' ? 'innerHTML' : bound, expression);
    }
    const written = this.#textOf(value);
    if (flavor !== 'plain' && flavor !== 'vue' && !quote && written.startsWith('{'))
      return entry(attribute.name, this.#inBraces(value));
    const isMixed = flavor === 'svelte' && written.includes('{');
    return entry(attribute.name, isMixed ? UNKNOWN : flow.addMarkupText(value, 'attribute'));
  }

  #textOf({ start, end }: Range): string {
    return this.#flow.code.slice(start, end);
  }
}
