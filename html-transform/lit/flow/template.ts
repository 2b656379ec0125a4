// Reads a template's elements and texts into a flow.

import type { DefaultTreeAdapterTypes as Tree } from 'parse5';
import { either, entry, UNKNOWN, type Entry, type Expr } from '../../../shared-loc/flow/expr.ts';
import type { Flow } from '../../../shared-loc/flow/flow.ts';
import { inRow } from '../../../shared-loc/flow/single-file.ts';
import type { Attribute, Range } from '../../../shared-loc/tag.ts';
import { readOpening } from '../../opening.ts';
import { parseHtml } from '../../parse.ts';
import { RAW_TEXT } from '../../syntax.ts';
import { Markup } from '../markup.ts';
import type { Template } from '../script.ts';

const SETS_CONTENT = /^\.(?:innerHTML|innerText|textContent)$/;

/** @param values Of its expressions. */
export function readTemplateFlow(flow: Flow, template: Template, values: Expr[]): Expr {
  const markup = new Markup(flow.code, template);
  const { childNodes } = parseHtml(markup.text, { as: markup.as });
  return inRow(new TemplateReader(flow, markup, values).nodes(childNodes));
}

class TemplateReader {
  readonly #flow: Flow;
  readonly #markup: Markup;
  readonly #values: Expr[];

  constructor(flow: Flow, markup: Markup, values: Expr[]) {
    this.#flow = flow;
    this.#markup = markup;
    this.#values = values;
  }

  nodes(nodes: Tree.ChildNode[]): Expr[] {
    return nodes.flatMap((node) => this.#node(node));
  }

  #node(node: Tree.ChildNode): Expr | Expr[] {
    if ('tagName' in node) return this.#element(node);
    const place = node.nodeName === '#text' && node.sourceCodeLocation;
    if (!place) return [];
    const range = { start: place.startOffset, end: place.endOffset };
    // The parser joins texts across a tag that it drops.
    const hasTag = /<[a-z/!]/i.test(this.#markup.text.slice(range.start, range.end));
    return hasTag ? UNKNOWN : this.#pieces(range, 'content');
  }

  #element(element: Tree.Element | Tree.Template): Expr | [] {
    const { childNodes } = 'content' in element ? element.content : element;
    const content = RAW_TEXT.test(element.tagName) ? [] : this.nodes(childNodes);
    const place = element.sourceCodeLocation?.startTag;
    const start = place && this.#markup.toOffset(place.startOffset);
    // The parser has implied it, or copied it from an earlier one.
    if (!place || start === undefined || this.#flow.tags.has(start)) return [];
    const opening = { start: place.startOffset, end: place.endOffset };
    const { name, attributes } = readOpening(this.#markup.text, opening);
    const entries = [
      ...(content.length > 0 ? [entry('children', inRow(content))] : []),
      ...attributes.flatMap((each) => this.#attribute(each)),
    ];
    // A slot shows its own content while nothing fills it, and has no stamp.
    return this.#flow.addTag({ start, name, isElement: true, isRaw: name === 'slot' }, entries);
  }

  #attribute({ name, start, end }: Attribute): Entry | Entry[] {
    const nameEnd = start + name.length;
    const [lead, quote = ''] = /^\s*=\s*(["']?)/.exec(this.#markup.text.slice(nameEnd, end)) ?? [];
    if (!lead || /^[@?]/.test(name)) return [];
    const range = { start: nameEnd + lead.length, end: end - quote.length };
    const value = inRow(this.#pieces(range, 'attribute'));
    const own = entry(name.replace(/^\./, ''), value);
    return SETS_CONTENT.test(name) ? [own, entry('children', value)] : own;
  }

  #pieces(range: Range, form: 'content' | 'attribute'): Expr[] {
    const pieces: Expr[] = [];
    let start = range.start;
    for (const index of this.#markup.holesIn(range)) {
      const end = this.#markup.holes[index] as number;
      pieces.push(...this.#words({ start, end }, form), this.#values[index] ?? UNKNOWN);
      start = end + 1;
    }
    pieces.push(...this.#words({ start, end: range.end }, form));
    // Any script can set a property, and the words beside it must be found all the same.
    const isWords = (each: Expr) => each.kind === 'words' && each.form === form;
    return pieces.some(isWords)
      ? pieces.map((each) =>
          isWords(each) || each.kind !== 'member' ? each : either(each, UNKNOWN),
        )
      : pieces;
  }

  #words(range: Range, form: 'content' | 'attribute'): Expr[] {
    const { entities } = this.#flow;
    const text = this.#markup.text.slice(range.start, range.end);
    const first = text.search(/[^ \t\r\n]/);
    if (first < 0) return [];
    // The space around a text can be written with escapes, which only this reader sees through.
    const last = text.search(/[^ \t\r\n][ \t\r\n]*$/);
    const shown = { start: range.start + first, end: range.start + last + 1 };
    const written = this.#markup.toRange(form === 'content' ? shown : range);
    const value = form === 'content' ? entities.inText(text) : entities.inAttribute(text);
    return [this.#flow.addWords({ ...written, value, form, inLiteral: '`' })];
  }
}
