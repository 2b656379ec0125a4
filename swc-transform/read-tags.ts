import type { JSXAttributeOrSpread, JSXElement, JSXOpeningElement, Span } from '@swc/core';
import { isDomName } from '../shared-loc/dom-names.ts';
import { Bindings } from '../shared-loc/jsx/bindings.ts';
import { classifyJsx } from '../shared-loc/jsx/classify.ts';
import { jsxName, type SyntaxNode } from '../shared-loc/jsx/syntax.ts';
import type { Options } from '../shared-loc/options.ts';
import type { Reader } from '../shared-loc/stamp-text.ts';
import type { Attribute, Tag } from '../shared-loc/tag.ts';
import { parse, type Parsed } from './parse.ts';

const TRIVIA = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;

/** Parsing is most of the cost, so a file that cannot hold a tag to stamp is spared it. */
export const readJsxToStamp: Reader = (code, { file }, { options }) =>
  mayNeedStamps(code, file, options) ? readJsxTags(code, file, options) : [];

export function readJsxTags(code: string, file: string, options: Options): Tag[] {
  const parsed = parse(code, file);
  const tags: Tag[] = [];
  const bindings = new Bindings();
  visit(parsed.program, (node) => {
    if (node.type === 'JSXElement') tags.push(toTag(node as unknown as JSXElement, code, parsed));
    else bindings.add(node);
  });
  return classifyJsx(tags, bindings, file, options);
}

function mayNeedStamps(code: string, file: string, options: Options): boolean {
  // There `<div>x` is a type assertion.
  if (/\.[cm]?ts$/i.test(file)) return false;
  if (options.components) return code.includes('<');
  // A comment can stand between `<` and the name; that is rare enough to leave to the parser.
  for (const [, name] of code.matchAll(/<\s*(?:\/[*/]|([\w$\x80-\uffff-]+))/g)) {
    if (name === undefined || (isDomName(name) && /^[a-z]|-/.test(name))) return true;
  }
  return false;
}

/** SWC's own `Visitor` throws on TypeScript's types, and recursion would overflow on deep trees. */
function visit(program: SyntaxNode, enter: (node: SyntaxNode) => void): void {
  const pending: object[] = [program];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (Array.isArray(node)) {
      for (const item of node) if (typeof item === 'object' && item !== null) pending.push(item);
      continue;
    }
    enter(node as SyntaxNode);
    for (const key in node) {
      const value = (node as SyntaxNode)[key];
      if (typeof value === 'object' && value !== null && key !== 'span') pending.push(value);
    }
  }
}

function toTag({ opening, span }: JSXElement, code: string, { toOffset }: Parsed): Tag {
  const attributes: Attribute[] = [];
  for (const node of opening.attributes) {
    if (node.type !== 'JSXAttribute') continue;
    const name = jsxName(node.name as unknown as SyntaxNode);
    attributes.push({ name, start: toOffset(node.span.start), end: toOffset(node.span.end) });
  }
  const last = opening.attributes.at(-1);
  const lastEnd = toOffset(lastSpan(opening, last).end);
  return {
    name: jsxName(opening.name as unknown as SyntaxNode),
    kind: 'other',
    start: toOffset(span.start),
    end: toOffset(span.end),
    insertAt: last?.type === 'SpreadElement' ? afterClosingBrace(code, lastEnd) : lastEnd,
    attributes,
  };
}

function lastSpan(opening: JSXOpeningElement, last: JSXAttributeOrSpread | undefined): Span {
  const node =
    last?.type === 'SpreadElement'
      ? last.arguments
      : (last ?? opening.typeArguments ?? opening.name);
  // Older versions give a dotted or namespaced name no span of its own.
  const { span, property, name } = node as {
    span?: Span;
    property?: { span: Span };
    name?: { span: Span };
  };
  return (span ?? property?.span ?? name?.span) as Span;
}

/** A spread has no span, only its argument has. */
function afterClosingBrace(code: string, argumentEnd: number): number {
  TRIVIA.lastIndex = argumentEnd;
  TRIVIA.test(code);
  // Flow's `(value: Type)` leaves more than comments behind the argument.
  return code.indexOf('}', TRIVIA.lastIndex) + 1;
}
