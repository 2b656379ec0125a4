// Functions, classes and enums.

import {
  computed,
  constant,
  either,
  entry,
  object,
  parameter,
  plainText,
  type Expr,
  type Fn,
  type ObjectExpr,
} from '../../shared-loc/flow/expr.ts';
import type { Scope } from '../../shared-loc/flow/scope.ts';
import { child, children, textOf, type SyntaxNode } from '../../shared-loc/jsx/syntax.ts';
import type { NodeReader } from './node-reader.ts';

export function readKey(reader: NodeReader, node: SyntaxNode | undefined, scope: Scope): Expr {
  if (node?.type === 'Computed') return reader.expression(child(node, 'expression'), scope);
  // Older versions keep a private name's text one level down.
  return constant(String(node?.value ?? textOf(node && child(node, 'id'))));
}

export function readFunction(reader: NodeReader, node: SyntaxNode, scope: Scope): Fn {
  const fn = reader.flow.fn();
  fn.name = textOf(child(node, 'identifier') ?? child(node, 'key')) || undefined;
  const inner = scope.inner();
  const code = child(node, 'function') ?? node;
  for (const [index, each] of children(code, 'params').entries())
    reader.bind(child(each, 'param') ?? each, parameter(fn, index), inner);
  const body = child(code, 'body');
  if (body && 'stmts' in body) reader.statements(children(body, 'stmts'), inner, fn);
  else fn.returns.push(reader.expression(body, inner));
  return fn;
}

/** A class stands for its instances too, and `this` for all that its methods assign. */
export function readClass(reader: NodeReader, node: SyntaxNode, scope: Scope): Expr {
  const { flow } = reader;
  const name = textOf(child(node, 'identifier')) || undefined;
  const self = object({ value: reader.expression(child(node, 'superClass'), scope) });
  self.entries.push(entry('props', { kind: 'props', flow, name }));
  const inner = scope.inner();
  inner.bind('this', self);
  for (const each of children(node, 'body')) readMember(reader, each, self, inner);
  return inner.read('this');
}

function readMember(reader: NodeReader, node: SyntaxNode, self: ObjectExpr, scope: Scope): void {
  const key = child(node, 'key') && readKey(reader, child(node, 'key'), scope);
  if (node.type === 'Constructor') {
    self.entries.push(...children(node, 'params').flatMap((each) => injected(each, scope)));
    readFunction(reader, node, scope);
  } else if (node.type.endsWith('Method') && node.kind !== 'setter') {
    const fn = readFunction(reader, node, scope);
    self.entries.push({ key, value: node.kind === 'getter' ? either(...fn.returns) : fn });
  } else if (key && !node.type.endsWith('Method')) {
    const value = reader.expression(child(node, 'value'), scope);
    if (value.kind === 'function') value.name ??= plainText(key);
    self.entries.push({ key, value });
  }
}

/** `constructor(private menu: MenuService)` makes a field with an instance of that class. */
function injected(node: SyntaxNode, scope: Scope): ObjectExpr['entries'] {
  const name = child(node, 'param');
  const type = ['typeAnnotation', 'typeAnnotation', 'typeName'].reduce(
    (above: SyntaxNode | undefined, key) => above && child(above, key),
    name,
  );
  return name ? [entry(textOf(name), type ? scope.read(textOf(type)) : computed())] : [];
}

export function readEnum(reader: NodeReader, node: SyntaxNode, scope: Scope): Expr {
  const members = children(node, 'members').map((each) =>
    entry(textOf(child(each, 'id')), reader.expression(child(each, 'init'), scope)),
  );
  return object(...members);
}
