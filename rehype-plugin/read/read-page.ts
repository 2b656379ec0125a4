import type { Nodes, Root } from 'mdast';
import type { MdxJsxFlowElement, MdxJsxTextElement } from 'mdast-util-mdx';
import { isDomName } from '../../shared-loc/dom-names.ts';
import { Bindings } from '../../shared-loc/jsx/bindings.ts';
import { lazy } from '../../shared-loc/load.ts';
import { contentRange } from '../../shared-loc/markup/read.ts';
import { countUpTo } from '../../shared-loc/positions.ts';
import { nest, type Range, type Tag } from '../../shared-loc/tag.ts';
import { SVELTE_CHARACTER } from '../text.ts';
import { isJsxElement, kindOfJsx, nameOf, scriptNodesIn, type JsxElement } from './jsx.ts';
import { codeRange, namesOf, rangeOf } from './marks.ts';
import { mask } from './mask.ts';
import { endOfBraces, pairTokens, readTokens, type Token } from './openings.ts';
import type { Flavor, Page, PageTag, Piece } from './page.ts';
import type * as Parser from './parser.ts';

/** Only the built package has our bundle of it. Both paths start at the file that holds `lazy`. */
const parser = lazy<typeof Parser>(
  import.meta.url.endsWith('.ts') ? '../rehype-plugin/read/parser.ts' : './markdown.cjs',
);

const EXPRESSIONS: Partial<Record<Flavor, RegExp>> = {
  vue: /\{\{/g,
  svelte: new RegExp(`(?!${SVELTE_CHARACTER.source})\\{`, 'g'),
};

/** A stamp, a preview and a look-up of words ask for the same file in a row. */
let last: { code: string; page: Page; flavor: Flavor } | undefined;

export function readPage(code: string, flavor: Flavor): Page {
  if (last?.code !== code || last.flavor !== flavor)
    last = { code, flavor, page: new PageReader(code, flavor).read() };
  return last.page;
}

function parse(code: string, flavor: Flavor): Root {
  const { parseMarkdown, parseMdx } = parser();
  // micromark leaves a byte-order mark out of its offsets, and a line break in its place is harmless.
  const text = mask(code, flavor).replace(/^\uFEFF/, '\n');
  if (flavor !== 'mdx') return parseMarkdown(text, flavor !== 'svelte');
  try {
    return parseMdx(text);
  } catch {
    // With a plugin, as for maths, the host reads what we cannot. Else it reports the error.
    return parseMarkdown(text, false);
  }
}

class PageReader {
  readonly #code: string;
  readonly #flavor: Flavor;
  readonly #tags: PageTag[] = [];
  readonly #pieces: Piece[] = [];
  readonly #bindings = new Bindings();
  readonly #tokens: (Token & Pick<PageTag, 'form'>)[] = [];

  constructor(code: string, flavor: Flavor) {
    this.#code = code;
    this.#flavor = flavor;
  }

  read(): Page {
    this.#visit(parse(this.#code, this.#flavor), []);
    for (const { opening, closing } of pairTokens(this.#tokens)) {
      const { name, start, attributes, insertAt, form } = opening;
      const content = closing && { start: opening.end, end: closing.start };
      const { end } = closing ?? opening;
      const kind = this.#kindOf(name);
      this.#tags.push({ name, kind, form, start, end, attributes, insertAt, content });
    }
    const pieces = this.#pieces.sort((a, b) => a.start - b.start);
    const tags = nest(this.#tags);
    markContents(tags, pieces);
    return { flavor: this.#flavor, tags, pieces, bindings: this.#bindings };
  }

  #visit(node: Nodes, around: Nodes[]): void {
    const range = rangeOf(node);
    const content = this.#contentOf(node);
    for (const name of namesOf(node, around)) {
      const end = name === 'tbody' ? rangeOf(around.at(-1) as Nodes).end : range.end;
      const made = { ...range, end, attributes: [], insertAt: range.start, content };
      this.#tags.push({ name, kind: 'element', form: 'marks', ...made });
    }
    this.#readOwn(node, range, around.at(-1));
    if (!('children' in node)) return;
    const inner = [...around, node];
    for (const child of node.children) this.#visit(child, inner);
  }

  #contentOf(node: Nodes): Range | undefined {
    if (node.type === 'code' || node.type === 'inlineCode')
      return codeRange(this.#code, rangeOf(node), node.type === 'code');
    const [first, last] = 'children' in node ? [node.children[0], node.children.at(-1)] : [];
    return first && last && { start: rangeOf(first).start, end: rangeOf(last).end };
  }

  #readOwn(node: Nodes, range: Range, parent: Nodes | undefined): void {
    switch (node.type) {
      case 'text':
        return this.#addText(range, 'markdown');
      case 'code':
      case 'inlineCode':
        return void this.#pieces.push({ kind: 'code', ...(this.#contentOf(node) as Range) });
      case 'html':
        return this.#addHtml(range, /^(?:root|list|block|foot)/.test(parent?.type ?? ''));
      case 'mdxJsxFlowElement':
      case 'mdxJsxTextElement':
        return this.#addJsx(node, range);
      case 'mdxFlowExpression':
      case 'mdxTextExpression':
      case 'mdxjsEsm':
        this.#pieces.push({ kind: node.type === 'mdxjsEsm' ? 'script' : 'expression', ...range });
        return this.#addScriptTags(node.data);
    }
  }

  #addHtml(range: Range, isBlock: boolean): void {
    let start = range.start;
    for (const token of readTokens(this.#code, range, this.#flavor === 'svelte')) {
      this.#addText({ start, end: token.start }, 'html');
      if (token.type === 'hidden' && this.#tokens.at(-1)?.name === 'script')
        this.#pieces.push({ kind: 'script', start: token.start, end: token.end });
      this.#tokens.push({ ...token, form: isBlock ? 'raw' : 'inline' });
      start = token.end;
    }
    this.#addText({ start, end: range.end }, 'html');
  }

  /** Cuts out what Vue or Svelte will run. */
  #addText({ start, end }: Range, kind: Piece['kind']): void {
    const text = this.#code.slice(start, end);
    const add = (each: Piece['kind'], from: number, to: number) =>
      from < to && this.#pieces.push({ kind: each, start: start + from, end: start + to });
    const opening = EXPRESSIONS[this.#flavor];
    let done = 0;
    for (const { index } of opening ? text.matchAll(opening) : []) {
      if (index < done) continue;
      add(kind, done, index);
      add('expression', index, (done = endOfBraces(text, index) ?? text.length));
    }
    add(kind, done, text.length);
  }

  #addJsx(node: MdxJsxFlowElement | MdxJsxTextElement, range: Range): void {
    const { name, attributes: all } = node;
    if (!name) return;
    const attributes = all.flatMap((each) =>
      each.type === 'mdxJsxAttribute' ? { name: each.name, ...rangeOf(each) } : [],
    );
    const lastAttribute = all.at(-1);
    const insertAt = lastAttribute ? rangeOf(lastAttribute).end : range.start + 1 + name.length;
    const tag = { name, kind: kindOfJsx(name), ...range, attributes, insertAt };
    this.#tags.push({ ...tag, form: 'inline', content: contentRange(this.#code, tag) });
    for (const { data, value } of all)
      this.#addScriptTags(typeof value === 'object' ? value?.data : data);
  }

  #addScriptTags(tree: unknown): void {
    for (const node of scriptNodesIn(tree)) {
      if (isJsxElement(node)) this.#tags.push(tagOfScript(node));
      else this.#bindings.add(node);
    }
  }

  /** Vue's own hook knows which names with a dash are components. */
  #kindOf(name: string): Tag['kind'] {
    if (this.#flavor === 'mdx') return kindOfJsx(name);
    const mayBeComponent = { plain: /^[A-Z].*[a-z]/, svelte: /^[A-Z]|[.:]/, vue: /^[A-Z]|-/ };
    return isDomName(name) && !mayBeComponent[this.#flavor].test(name) ? 'element' : 'other';
  }
}

function markContents(tags: PageTag[], pieces: Piece[]): void {
  const expressions = pieces.flatMap(({ kind, start }) => (kind === 'expression' ? start : []));
  for (const [index, tag] of tags.entries()) {
    const inner = tags[index + 1]?.parent === tag ? tags[index + 1] : undefined;
    const isStatic = countUpTo(expressions, tag.end - 1) === countUpTo(expressions, tag.start - 1);
    tag.holdsOnlyText = !inner && isStatic;
    if (inner?.start === tag.start && (tag.name !== 'p' || inner.end === tag.end))
      tag.yieldsPlace = true;
  }
}

function tagOfScript({ start, end, openingElement, closingElement }: JsxElement): PageTag {
  const name = nameOf(openingElement.name);
  const attributes = openingElement.attributes.flatMap((each) =>
    each.name ? { name: nameOf(each.name), start: each.start ?? 0, end: each.end ?? 0 } : [],
  );
  return {
    name,
    kind: kindOfJsx(name),
    form: 'raw',
    isInScript: true,
    start,
    end,
    attributes,
    insertAt: openingElement.attributes.at(-1)?.end ?? openingElement.name.end,
    content: closingElement ? { start: openingElement.end, end: closingElement.start } : undefined,
  };
}
