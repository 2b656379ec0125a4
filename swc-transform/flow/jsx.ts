import {
  entry,
  join,
  member,
  readDotted,
  NOTHING,
  object,
  type Entry,
  type Expr,
} from '../../shared-loc/flow/expr.ts';
import { PROVIDED } from '../../shared-loc/flow/known-calls.ts';
import type { Scope } from '../../shared-loc/flow/model.ts';
import {
  child,
  children,
  isIntrinsic,
  jsxName,
  type SyntaxNode,
} from '../../shared-loc/jsx/syntax.ts';
import { skipTrivia } from '../../shared-loc/script/trivia.ts';
import type { NodeReader } from './node-reader.ts';

export function readJsx(reader: NodeReader, node: SyntaxNode, scope: Scope): Expr {
  const { flow } = reader;
  const parts = children(node, 'children').flatMap((each) => readChild(reader, each, scope));
  // A lone child can be a function, which the component calls.
  const content = parts.length === 1 ? (parts[0] as Expr) : join(...parts);
  if (node.type === 'JSXFragment') return content;
  const opening = child(node, 'opening') as SyntaxNode;
  const entries = children(opening, 'attributes').map((each) => readAttribute(reader, each, scope));
  if (parts.length > 0) entries.push(entry('children', content));
  const name = jsxName(child(opening, 'name'));
  const [first = ''] = name.split('.');
  const isElement = isIntrinsic(name);
  const type = isElement ? undefined : readDotted(name, scope);
  const start = skipTrivia(flow.code, reader.rangeOf(node).start);
  const tag = flow.addTag({ start, name, isElement, type }, entries);
  if (/^\w+\.Provider$|^\w+Context$/.test(name))
    flow.assign(scope.read(first), object(entry(PROVIDED, member(tag.props, 'value'))));
  return tag;
}

function readChild(reader: NodeReader, node: SyntaxNode, scope: Scope): Expr | [] {
  if (node.type !== 'JSXText') {
    const value = reader.expression(child(node, 'expression') ?? node, scope);
    return value === NOTHING ? [] : value;
  }
  const { flow } = reader;
  const range = reader.rangeOf(node);
  const written = flow.code.slice(range.start, range.end);
  if (!/[^ \t\r\n]/.test(written)) return [];
  return flow.addWords({ ...range, value: flow.entities.strictly(written), form: 'content' });
}

function readAttribute(reader: NodeReader, node: SyntaxNode, scope: Scope): Entry {
  if (node.type === 'SpreadElement')
    return { value: reader.expression(child(node, 'arguments'), scope) };
  const name = jsxName(child(node, 'name'));
  const value = child(node, 'value');
  if (value?.type !== 'StringLiteral') return entry(name, reader.expression(value, scope));
  const { flow } = reader;
  const whole = reader.rangeOf(value);
  const [start, end] = [whole.start + 1, whole.end - 1];
  const decoded = flow.entities.strictly(flow.code.slice(start, end));
  return entry(name, flow.addWords({ start, end, value: decoded, form: 'attribute' }));
}
