// Functions, classes and enums.

import {
  computed,
  constant,
  either,
  entry,
  object,
  plainText,
  type Expr,
  type Fn,
  type ObjectExpr,
} from '../../shared-loc/flow/expr.ts';
import type { Class } from '../../shared-loc/flow/flow.ts';
import type { Scope } from '../../shared-loc/flow/model.ts';
import { child, children, textOf, type SyntaxNode } from '../../shared-loc/jsx/syntax.ts';
import type { NodeReader } from './node-reader.ts';

/** The member that `new` calls. */
export const CONSTRUCTOR = 'constructor';

export function readKey(reader: NodeReader, node: SyntaxNode | undefined, scope: Scope): Expr {
  if (node?.type === 'Computed') return reader.expression(child(node, 'expression'), scope);
  // Older versions keep a private name's text one level down.
  const name = String(node?.value ?? textOf(node && child(node, 'id')));
  return constant(node?.type === 'PrivateName' ? `#${name}` : name);
}

export function readFunction(reader: NodeReader, node: SyntaxNode, scope: Scope): Fn {
  const fn = reader.flow.fn();
  fn.name = textOf(child(node, 'identifier') ?? child(node, 'key')) || undefined;
  const inner = scope.inner();
  const code = child(node, 'function') ?? node;
  for (const [index, each] of children(code, 'params').entries()) {
    const pattern = child(each, 'param') ?? child(each, 'pat') ?? each;
    const isRest = pattern.type === 'RestElement';
    reader.bind(pattern, { kind: 'parameter', of: fn, index, isRest }, inner);
  }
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
  const fields = children(node, 'body').flatMap((each) => readMember(reader, each, inner));
  self.entries.push(...fields.flatMap(({ entry, setter }) => (setter ? [] : entry)));
  self.entries.push(entry(CONSTRUCTOR, readConstructor(reader, node, inner)));
  const decorators = readDecorators(reader, node, scope);
  const { start } = reader.rangeOf(node);
  flow.classes.push({ name, start, self: inner.read('this'), members: self, decorators, fields });
  return inner.read('this');
}

function readConstructor(reader: NodeReader, node: SyntaxNode, scope: Scope): Fn {
  const code = children(node, 'body').findLast(({ type }) => type === 'Constructor');
  const fn = code ? readFunction(reader, code, scope) : reader.flow.fn();
  fn.name = CONSTRUCTOR;
  fn.returns = [scope.read('this')];
  // Arguments also become fields through `super`, and as `constructor(public title)`.
  const hasFields = code && children(code, 'params').some((each) => child(each, 'param'));
  if (hasFields || child(node, 'superClass'))
    fn.returns.push(computed({ kind: 'parameter', of: fn, index: 0, isRest: true }));
  return fn;
}

function readMember(reader: NodeReader, node: SyntaxNode, scope: Scope): Class['fields'] {
  if (node.type === 'Constructor') {
    const entries = children(node, 'params').flatMap((each) => injected(each, scope));
    return entries.map((entry) => ({ entry, decorators: [] }));
  }
  if (!child(node, 'key')) return [];
  const key = readKey(reader, child(node, 'key'), scope);
  const decorators = readDecorators(reader, child(node, 'function') ?? node, scope);
  if (node.type.endsWith('Method')) {
    const fn = readFunction(reader, node, scope);
    const value = node.kind === 'getter' ? either(...fn.returns) : fn;
    return [{ entry: { key, value }, decorators, setter: node.kind === 'setter' ? fn : undefined }];
  }
  const value = reader.expression(child(node, 'value'), scope);
  if (value.kind === 'function') value.name ??= plainText(key);
  return [{ entry: { key, value }, decorators }];
}

function readDecorators(reader: NodeReader, node: SyntaxNode, scope: Scope): Expr[] {
  return children(node, 'decorators').map((each) =>
    reader.expression(child(each, 'expression'), scope),
  );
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
