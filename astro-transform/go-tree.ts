// Reads the tree of @astrojs/compiler, which Astro has up to version 6. Its positions count in bytes,
// and many are off or missing. So a position is only a hint at where to look: a node gets a place
// when the file has there all that the parser says of it.

import { byteOffsets } from '../shared-loc/script/byte-offsets.ts';
import { positionsIn } from '../shared-loc/positions.ts';
import { Unreadable } from '../shared-loc/tag.ts';
import { Cursor } from './cursor.ts';
import {
  quotedText,
  type Attribute,
  type Code,
  type Element,
  type Node,
  type Tree,
} from './tree.ts';

interface GoNode {
  type: string;
  name?: string;
  value?: string;
  attributes?: GoAttribute[];
  children?: GoNode[];
  position?: { start?: { offset: number }; end?: { offset: number } };
}

interface GoAttribute {
  kind: 'quoted' | 'empty' | 'expression' | 'spread' | 'shorthand' | 'template-literal';
  name: string;
  value: string;
}

interface Service {
  parse(
    code: string,
    options: { position: true },
  ): {
    ast: GoNode;
    diagnostics: { severity: number; text: string; location?: { line: number; column: number } }[];
  };
}

export interface GoCompiler {
  startRunningService(): Service;
}

const ERROR = 1;
const TAG_TYPES = new Set(['element', 'component', 'custom-element', 'fragment']);
const VALUE = /"[^"]*"|'[^']*'|[^\s>]+?(?=\s|\/?>)/y;

export function goParser(compiler: GoCompiler): (code: string) => Tree {
  let service: Service | undefined;
  return (code) => {
    // A panic ends the Go program, so the next file gets a new one.
    const running = service ?? compiler.startRunningService();
    service = undefined;
    const { ast, diagnostics } = running.parse(code, { position: true });
    service = running;
    const error = diagnostics.find(({ severity }) => severity === ERROR);
    if (!error) return new Placer(code).tree(ast);
    const { line, column } = error.location ?? positionsIn(code)(0);
    throw new Unreadable(error.text, { line, column });
  };
}

/** Goes through the file beside the tree, and finds each node's place. */
class Placer {
  readonly #code: string;
  readonly #cursor: Cursor;
  readonly #toOffset: (bytes: number) => number;
  /** The parser clones a formatting tag that is closed out of order. */
  readonly #placed = new Set<number>();

  constructor(code: string) {
    this.#code = code;
    this.#cursor = new Cursor(code);
    this.#toOffset = byteOffsets(code);
  }

  tree({ children = [] }: GoNode): Tree {
    const fenced = children.find(({ type }) => type === 'frontmatter');
    return { frontmatter: fenced && this.#frontmatter(fenced), nodes: this.#nodes(children) };
  }

  #frontmatter(node: GoNode): Code | undefined {
    const cursor = this.#cursor;
    return cursor.tryAt([...this.#hints(node, 0), this.#code.indexOf('---')], () => {
      const code = cursor.skip('---') && this.#script(node.value ?? '');
      return code && cursor.skip('---') && code;
    });
  }

  #nodes(nodes: GoNode[] = []): Node[] {
    return nodes.flatMap((node): Node | Node[] => {
      if (node.type === 'text') return this.#text(node) ?? this.#unknown([]);
      if (node.type === 'comment') return this.#comment(node) ?? [];
      if (node.type === 'expression') return this.#expression(node);
      // A tag that is only implied has no place, and its content still has.
      return TAG_TYPES.has(node.type) ? (this.#element(node) ?? this.#nodes(node.children)) : [];
    });
  }

  /** Where the parser says that a node starts, moved by each of the errors that it is known for. */
  #hints({ position }: GoNode, ...errors: number[]): number[] {
    const bytes = position?.start?.offset;
    return bytes === undefined ? [] : errors.map((error) => this.#toOffset(bytes + error));
  }

  #text(node: GoNode): Node | undefined {
    const cursor = this.#cursor;
    const value = node.value ?? '';
    // Space fits anywhere, and the parser moves it about.
    if (!/\S/.test(value)) return { type: 'text', start: cursor.at, end: cursor.at };
    return cursor.tryAt([...this.#hints(node, 0), cursor.at], (start): Node | false => {
      return cursor.skip(value) && { type: 'text', start, end: cursor.at };
    });
  }

  #comment(node: GoNode): Node | undefined {
    const cursor = this.#cursor;
    return cursor.tryAt([cursor.next, ...this.#hints(node, -4, 0)], (start): Node | false => {
      return cursor.skip(`<!--${node.value}-->`) && { type: 'comment', start, end: cursor.at };
    });
  }

  #expression(node: GoNode): Code {
    const cursor = this.#cursor;
    const hints = [...this.#hints(node, 1, 0), cursor.next];
    const start = cursor.tryAt(hints, (at) => this.#code[at] === '{' && ++cursor.at);
    const inside = this.#nodes(node.children);
    const markup = inside.filter((each) => each.type === 'element' || each.type === 'comment');
    // Braces in the code come as expressions too.
    for (const each of inside) if (each.type === 'code') markup.push(...each.markup);
    markup.sort((a, b) => a.start - b.start);
    if (!start || !cursor.skip('}')) return this.#unknown(markup);
    return { type: 'code', start, end: cursor.at - 1, markup };
  }

  /** Stands for what could not be placed. Its tags keep their stamps, and its value is not known. */
  #unknown(markup: Code['markup']): Code {
    return { type: 'code', start: this.#cursor.at, end: this.#cursor.at, markup };
  }

  #element(node: GoNode): Element | undefined {
    const cursor = this.#cursor;
    const hints = [...this.#hints(node, 0, -1), cursor.next];
    const element = cursor.tryAt(hints, (start) => this.#opening(node, start));
    if (!element) return undefined;
    this.#placed.add(element.start);
    const isClosed = this.#code[cursor.at - 2] === '/';
    element.children = this.#nodes(node.children);
    if (!isClosed) this.#close(node, element);
    element.end = cursor.at = Math.max(cursor.at, element.end);
    return element;
  }

  #opening({ name = '', attributes = [] }: GoNode, start: number): Element | undefined {
    const cursor = this.#cursor;
    const written = this.#code.slice(start + 1, start + 1 + name.length);
    if (this.#placed.has(start) || this.#code[start] !== '<') return undefined;
    if (written.toLowerCase() !== name.toLowerCase()) return undefined;
    cursor.at += 1 + name.length;
    if (!/[\s/>{]/.test(this.#code.charAt(cursor.at))) return undefined;
    const placed = attributes.map((each) => this.#attribute(each));
    if (!placed.every((each) => !!each) || !(cursor.skip('>') || cursor.skip('/>'))) return;
    return {
      type: 'element',
      name: written,
      start,
      end: cursor.at,
      attributes: placed,
      children: [],
    };
  }

  /** The parser moves what follows `</body>` into the body, and then the closing tag lies behind. */
  #close({ position }: GoNode, { name, end: openingEnd }: Element): void {
    const closing = `</${name}>`;
    if (this.#cursor.skip(closing) || !position?.end) return;
    const start = this.#code.lastIndexOf('<', this.#toOffset(position.end.offset) - 1);
    if (start >= openingEnd) this.#cursor.tryAt([start], () => this.#cursor.skip(closing));
  }

  #attribute({ kind, name, value }: GoAttribute): Attribute | false {
    const cursor = this.#cursor;
    const start = cursor.next;
    const having = (found: Attribute['value'] | false, known?: string) =>
      found !== false && { start, end: cursor.at, name: known, value: found };
    if (kind === 'spread') return having(this.#braced('{...', name));
    if (kind === 'shorthand') return having(this.#braced('{', name), name);
    if (!cursor.skip(name)) return false;
    const written = this.#code.slice(start, cursor.at);
    if (kind === 'empty') return having(undefined, written);
    if (!cursor.skip('=')) return false;
    if (kind === 'expression') return having(this.#braced('{', value), written);
    if (kind === 'template-literal') return having(this.#script(`\`${value}\``), written);
    const range = cursor.match(VALUE);
    return having(!!range && quotedText(this.#code, range), written);
  }

  #braced(opening: string, script: string): Code | false {
    const code = this.#cursor.skip(opening) && this.#script(script);
    return code && this.#cursor.skip('}') && code;
  }

  #script(script: string): Code | false {
    const start = this.#cursor.at;
    return this.#cursor.skip(script) && { type: 'code', start, end: this.#cursor.at, markup: [] };
  }
}
