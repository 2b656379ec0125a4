// Reads the tree of @astrojs/compiler-rs, which is ESTree with JSX. Astro has it from version 7 on.

import { byteOffsets } from '../shared-loc/script/byte-offsets.ts';
import { positionsIn } from '../shared-loc/positions.ts';
import { Unreadable, type Range } from '../shared-loc/tag.ts';
import { checkNesting } from './nesting.ts';
import {
  quotedText,
  type Attribute,
  type Code,
  type Comment,
  type Element,
  type Node,
  type Tree,
} from './tree.ts';

interface RustNode extends Range {
  type: string;
  name?: RustNode;
  value?: RustNode | null;
  argument?: RustNode;
  openingElement?: RustNode;
  attributes?: RustNode[];
  children?: RustNode[];
}

export interface RustCompiler {
  parse(code: string): {
    ast: { frontmatter?: { program?: RustNode } | null; body: RustNode[] };
    diagnostics: { severity: string; text: string; labels?: { start: number }[] }[];
  };
}

export function rustParser(compiler: RustCompiler): (code: string) => Tree {
  // Early versions count in bytes, and later ones in UTF-16 units.
  const countsBytes = compiler.parse('<a>é</a>').ast.body[0]?.end !== '<a>é</a>'.length;
  return (code) => {
    checkNesting(code);
    const { ast, diagnostics } = compiler.parse(code);
    const error = diagnostics.find(({ severity }) => severity === 'error');
    // Diagnostics count in bytes in all of them.
    if (error) throw unreadable(error.text, code, byteOffsets(code)(error.labels?.[0]?.start ?? 0));
    if (countsBytes) moveOffsets(ast, byteOffsets(code));
    const program = ast.frontmatter?.program;
    return {
      frontmatter: program && toCode(program, program, code),
      nodes: ast.body.flatMap((each) => toNodes(each, code)),
    };
  };
}

function moveOffsets(root: object, toOffset: (bytes: number) => number): void {
  for (const node of nodesUnder(root, () => true)) {
    if (typeof node.start !== 'number') continue;
    [node.start, node.end] = [toOffset(node.start), toOffset(node.end)];
  }
}

function* nodesUnder(root: object, enters: (node: RustNode) => boolean): Generator<RustNode> {
  const pending: unknown[] = [root];
  while (pending.length > 0) {
    const node = pending.pop() as RustNode | null;
    if (typeof node !== 'object' || node === null) continue;
    yield node;
    if (enters(node)) for (const inner of Object.values(node)) pending.push(inner);
  }
}

function unreadable(cause: string, code: string, offset: number): Unreadable {
  return new Unreadable(cause, positionsIn(code)(Math.min(offset, code.length)));
}

function toNodes(node: RustNode, code: string): Node | Node[] {
  const { type, start, end } = node;
  if (type === 'JSXText') return { type: 'text', start, end };
  if (type === 'JSXExpressionContainer' || type === 'JSXSpreadChild') return inBraces(node, code);
  return isMarkup(node) ? toMarkup(node, code) : [];
}

function isMarkup({ type }: RustNode): boolean {
  return type === 'JSXElement' || type === 'JSXFragment' || type === 'AstroComment';
}

function toMarkup(node: RustNode, code: string): Element | Comment {
  const { type, start, end, openingElement: opening, children = [] } = node;
  if (type === 'AstroComment') return { type: 'comment', start, end };
  if (opening && (code[start] !== '<' || code[opening.end - 1] !== '>'))
    throw unreadable("Astro's parser puts a tag here, where the file has none.", code, start);
  return {
    type: 'element',
    name: opening?.name ? code.slice(opening.name.start, opening.name.end) : '',
    start,
    end,
    attributes: (opening?.attributes ?? []).map((each) => toAttribute(each, code)),
    children: children.flatMap((each) => toNodes(each, code)),
  };
}

function toAttribute({ start, end, name, value, argument }: RustNode, code: string): Attribute {
  if (!name) return { start, end, value: argument && toCode(argument, argument, code) };
  // Early versions leave the first brace out of a shorthand, and take the last into its name.
  if (code[start - 1] === '{') {
    const inner = { start, end: end - 1 };
    const short = code.slice(inner.start, inner.end).trim();
    return { start: start - 1, end, name: short, value: { type: 'code', ...inner, markup: [] } };
  }
  const written = { start, end, name: code.slice(name.start, name.end) };
  if (!value) return written;
  const isText = value.type === 'Literal';
  return { ...written, value: isText ? quotedText(code, value) : inBraces(value, code) };
}

/** A template literal can be a value without any. */
function inBraces(node: RustNode, code: string): Code {
  const braces = code[node.start] === '{' ? 1 : 0;
  return toCode(node, { start: node.start + braces, end: node.end - braces }, code);
}

function toCode(node: RustNode, { start, end }: Range, code: string): Code {
  const inside = [...nodesUnder(node, (each) => !isMarkup(each))];
  const markup = inside.filter(isMarkup).map((each) => toMarkup(each, code));
  return { type: 'code', start, end, markup: markup.sort((a, b) => a.start - b.start) };
}
