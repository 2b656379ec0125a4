import { itemOf, keyOf, NOTHING, UNKNOWN, type Expr, type Fn } from '../../shared-loc/flow/expr.ts';
import type { Scope } from '../../shared-loc/flow/model.ts';
import { child, children, textOf, type SyntaxNode } from '../../shared-loc/jsx/syntax.ts';
import { readClass, readEnum, readFunction } from './declarations.ts';
import type { NodeReader } from './node-reader.ts';

/** Where the statements that only hold others keep them. Which of those run makes no difference. */
const INNER = [
  'stmts',
  'body',
  'consequent',
  'alternate',
  'cases',
  'block',
  'handler',
  'finalizer',
];

const DECLARATIONS: Record<string, typeof readClass | typeof readFunction | undefined> = {
  FunctionDeclaration: readFunction,
  FunctionExpression: readFunction,
  ClassDeclaration: readClass,
  ClassExpression: readClass,
};

const LOOPS: Record<string, typeof itemOf | undefined> = {
  ForOfStatement: itemOf,
  ForInStatement: keyOf,
};

export function readStatement(
  reader: NodeReader,
  node: SyntaxNode,
  scope: Scope,
  inside: Fn | undefined,
): void {
  const read = (key: string) => reader.expression(child(node, key), scope);
  if (DECLARATIONS[node.type]) return void declare(reader, node, scope);
  if (/^(?:Import|Export)/.test(node.type)) return readModuleItem(reader, node, scope);
  switch (node.type) {
    case 'VariableDeclaration':
      for (const each of children(node, 'declarations'))
        reader.bind(child(each, 'id'), reader.expression(child(each, 'init'), scope), scope);
      return;
    case 'TsEnumDeclaration':
      return scope.bind(textOf(child(node, 'id')), readEnum(reader, node, scope));
    case 'ReturnStatement':
      return void inside?.returns.push(read('argument'));
    case 'ExpressionStatement':
      return void read('expression');
    case 'LabeledStatement':
      return readLabelled(reader, child(node, 'body'), scope, inside);
  }
  if (node.type.startsWith('Ts')) return;
  const inner = scope.inner();
  const [counter] = children(child(node, 'left') ?? child(node, 'init') ?? node, 'declarations');
  const counts = LOOPS[node.type]?.(read('right')) ?? UNKNOWN;
  if (counter) reader.bind(child(counter, 'id'), counts, inner);
  reader.statements(
    INNER.flatMap((key) => node[key] as SyntaxNode | SyntaxNode[]),
    inner,
    inside,
  );
}

function declare(reader: NodeReader, node: SyntaxNode, scope: Scope): Expr {
  const value = DECLARATIONS[node.type]?.(reader, node, scope) ?? UNKNOWN;
  reader.bind(child(node, 'identifier'), value, scope);
  return value;
}

/** Svelte 4's `$: name = value` declares the name. */
function readLabelled(
  reader: NodeReader,
  body: SyntaxNode | undefined,
  scope: Scope,
  inside: Fn | undefined,
): void {
  let assignment = body && child(body, 'expression');
  if (assignment?.type === 'ParenthesisExpression') assignment = child(assignment, 'expression');
  if (assignment?.type !== 'AssignmentExpression') return reader.statements([body], scope, inside);
  reader.bind(
    child(assignment, 'left'),
    reader.expression(child(assignment, 'right'), scope),
    scope,
  );
}

function readModuleItem(reader: NodeReader, node: SyntaxNode, scope: Scope): void {
  const { flow } = reader;
  const from = textOf(child(node, 'source'));
  const imported = (name: string): Expr => ({ kind: 'import', from, name, flow });
  for (const each of children(node, 'specifiers')) {
    const name = (...keys: string[]) =>
      keys.map((key) => textOf(child(each, key))).find(Boolean) ?? '';
    const whole = each.type.includes('Namespace')
      ? '*'
      : each.type.includes('Default') && 'default';
    if (node.type === 'ImportDeclaration')
      scope.bind(name('local'), imported(whole || name('imported', 'local')));
    else {
      const value = from ? imported(whole || name('orig')) : scope.read(name('orig'));
      flow.exports.set(name('exported', 'orig', 'name'), value);
    }
  }
  if (node.type === 'ExportAllDeclaration') flow.exportsAllOf.push(from);
  else if (node.type === 'ExportDefaultExpression')
    flow.exports.set('default', reader.expression(child(node, 'expression'), scope));
  else if (node.type === 'ExportDefaultDeclaration')
    flow.exports.set('default', declare(reader, child(node, 'decl') ?? node, scope));
  else if (node.type === 'ExportDeclaration')
    exportDeclared(reader, child(node, 'declaration'), scope);
}

function exportDeclared(reader: NodeReader, node: SyntaxNode | undefined, scope: Scope): void {
  if (!node) return;
  reader.statements([node], scope);
  // Binding the patterns once more, in a scope of their own, lists their names.
  const names = scope.inner();
  for (const each of [node, ...children(node, 'declarations')])
    reader.bind(child(each, 'identifier') ?? child(each, 'id'), NOTHING, names);
  for (const name of names.names) reader.flow.exports.set(name, scope.read(name));
}
