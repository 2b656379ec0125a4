import {
  constant,
  either,
  itemOf,
  join,
  member,
  NOTHING,
  object,
  plainText,
  UNKNOWN,
  type Entry,
  type Expr,
  type Words,
} from '../../shared-loc/flow/expr.ts';
import { binary } from '../../shared-loc/flow/known-calls.ts';
import type { Scope } from '../../shared-loc/flow/model.ts';
import { child, children, textOf, type SyntaxNode } from '../../shared-loc/jsx/syntax.ts';
import { unescapeLiteral } from '../../shared-loc/markup/literal.ts';
import { CONSTRUCTOR, readClass, readFunction, readKey } from './declarations.ts';
import { readJsx } from './jsx.ts';
import type { NodeReader } from './node-reader.ts';

/** These have the value of the one expression in them. */
const TRANSPARENT = /^(?:Ts|Parenthesis|OptionalChaining|Await|JSXExpressionContainer)/;

export function readExpression(reader: NodeReader, node: SyntaxNode, scope: Scope): Expr {
  const read = (key: string) => reader.expression(child(node, key), scope);
  switch (node.type) {
    case 'StringLiteral': {
      const { start, end } = reader.rangeOf(node);
      return literal(
        reader,
        { start: start + 1, end: end - 1 },
        textOf(node),
        reader.flow.code[start],
      );
    }
    case 'TemplateLiteral':
      return readTemplate(reader, node, scope);
    case 'NumericLiteral':
      return constant(node.value as number);
    case 'BooleanLiteral':
    case 'NullLiteral':
    case 'JSXEmptyExpression':
      return NOTHING;
    case 'Identifier':
      return textOf(node) === 'undefined' ? NOTHING : scope.read(textOf(node));
    case 'ThisExpression':
      return scope.read('this');
    case 'MemberExpression':
    case 'JSXMemberExpression':
      return member(read('object'), readKey(reader, child(node, 'property'), scope));
    case 'MetaProperty':
      return scope.read(String(node.kind));
    case 'CallExpression':
    case 'NewExpression':
      return readCall(reader, node, scope);
    case 'ArrayExpression': {
      const elements = children(node, 'elements');
      const isOrdered = !elements.some((each) => each?.spread);
      return { kind: 'array', items: readList(reader, elements, scope), isOrdered };
    }
    case 'ObjectExpression':
      return readObject(reader, node, scope);
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      return readFunction(reader, node, scope);
    case 'ClassExpression':
      return readClass(reader, node, scope);
    case 'ConditionalExpression':
      return either(read('consequent'), read('alternate'));
    case 'BinaryExpression':
      return binary(String(node.operator), read('left'), read('right'));
    case 'AssignmentExpression': {
      const value = read('right');
      reader.flow.assign(read('left'), node.operator === '+=' ? join(UNKNOWN, value) : value);
      return value;
    }
    case 'SequenceExpression':
      return (
        children(node, 'expressions')
          .map((each) => reader.expression(each, scope))
          .at(-1) ?? NOTHING
      );
    case 'TaggedTemplateExpression':
      return readTagged(reader, node, scope);
    case 'JSXElement':
    case 'JSXFragment':
      return readJsx(reader, node, scope);
  }
  const inner = ['expression', 'base', 'argument'].find((key) => node[key]);
  const value = inner ? read(inner) : UNKNOWN;
  return TRANSPARENT.test(node.type) ? value : UNKNOWN;
}

function literal(
  { flow, inMarkup }: NodeReader,
  range: { start: number; end: number },
  value: string,
  quote: string | undefined,
): Expr {
  // SWC doubles a backslash that stands before a `u`.
  if (value.includes('\\u')) value = unescapeLiteral(flow.code.slice(range.start, range.end));
  return flow.addWords({ ...range, value, form: 'literal', quote, inMarkup });
}

function readTemplate(reader: NodeReader, node: SyntaxNode, scope: Scope): Expr {
  const values = children(node, 'expressions');
  const parts = children(node, 'quasis').flatMap((piece, index) => [
    ...(piece.raw ? [literal(reader, reader.rangeOf(piece), String(piece.cooked), '`')] : []),
    ...(values[index] ? [reader.expression(values[index], scope)] : []),
  ]);
  return parts.length === 1 ? (parts[0] as Expr) : join(...parts);
}

function readTagged(reader: NodeReader, node: SyntaxNode, scope: Scope): Expr {
  const read = (each: SyntaxNode | undefined) => reader.expression(each, scope);
  const template = child(node, 'template') as SyntaxNode;
  const [first = template] = children(template, 'quasis');
  const asMarkup = reader.flow.taggedTemplates.get(reader.rangeOf(first).start);
  return asMarkup
    ? asMarkup(children(template, 'expressions').map(read))
    : reader.flow.call(read(child(node, 'tag')), [read(template)]);
}

function readList(reader: NodeReader, items: (SyntaxNode | null)[], scope: Scope): Expr[] {
  return items.map((each) => {
    const value = reader.expression(each ? child(each, 'expression') : undefined, scope);
    return each?.spread ? itemOf(value) : value;
  });
}

function readCall(reader: NodeReader, node: SyntaxNode, scope: Scope): Expr {
  const { flow } = reader;
  const args = readList(reader, children(node, 'arguments'), scope);
  const target = child(node, 'callee');
  const from = plainText(args[0]);
  if (from && (target?.type === 'Import' || textOf(target) === 'require')) {
    const module = (name: string): Expr => ({ kind: 'import', from, name, flow });
    return target?.type === 'Import' ? module('*') : either(module('*'), module('default'));
  }
  const callee = reader.expression(target, scope);
  const call = flow.call(callee, args);
  return node.type === 'NewExpression' && call.kind === 'call'
    ? flow.call(member(callee, CONSTRUCTOR), args)
    : call;
}

function readObject(reader: NodeReader, node: SyntaxNode, scope: Scope): Expr {
  const entries = children(node, 'properties').flatMap((each): Entry | [] => {
    if (each.type === 'SpreadElement')
      return { value: reader.expression(child(each, 'arguments'), scope) };
    if (each.type === 'Identifier')
      return {
        key: constant(textOf(each)),
        writtenKey: writtenKey(reader, each, 'shorthand'),
        value: scope.read(textOf(each)),
      };
    if (each.type === 'SetterProperty') return [];
    const key = readKey(reader, child(each, 'key'), scope);
    if (each.type === 'KeyValueProperty')
      return {
        key,
        writtenKey: writtenKey(reader, child(each, 'key'), 'plain'),
        value: reader.expression(child(each, 'value'), scope),
      };
    const fn = readFunction(reader, each, scope);
    return { key, value: each.type === 'GetterProperty' ? either(...fn.returns) : fn };
  });
  return object(...entries);
}

function writtenKey(reader: NodeReader, node: SyntaxNode | undefined, key: Words['key']) {
  if (node?.type !== 'Identifier' && node?.type !== 'StringLiteral') return undefined;
  const { flow, inMarkup } = reader;
  const whole = reader.rangeOf(node);
  const quote = node.type === 'StringLiteral' ? flow.code[whole.start] : undefined;
  const range = quote ? { start: whole.start + 1, end: whole.end - 1 } : whole;
  return flow.addKey({ ...range, value: textOf(node), quote, inMarkup, key });
}
