// Finds the object in a config file, and adds to a list in it. What isn't plain to see is left to the user.

import { child, children, textOf, type SyntaxNode } from '../../shared-loc/jsx/syntax.ts';
import type { Insertion } from '../../shared-loc/splice.ts';
import type { Module } from '../../swc-transform/module.ts';
import { visit } from '../../swc-transform/visit.ts';

/** Why a file cannot be changed safely. */
export class Unsafe extends Error {}

const WRAPPERS = new Set([
  'ParenthesisExpression',
  'TsAsExpression',
  'TsSatisfiesExpression',
  'TsConstAssertion',
]);

/** The value of `export default` or `module.exports`. */
export function exportedValue({ statements }: Module): { value: SyntaxNode; isCommonJs: boolean } {
  for (const statement of statements) {
    const value = child(statement, 'expression') ?? child(statement, 'decl');
    if (value && statement.type.startsWith('ExportDefault')) return { value, isCommonJs: false };
    const left = value?.type === 'AssignmentExpression' ? child(value, 'left') : undefined;
    const right = value && child(value, 'right');
    if (
      left &&
      right &&
      `${textOf(child(left, 'object'))}.${textOf(child(left, 'property'))}` === 'module.exports'
    )
      return { value: right, isCommonJs: true };
  }
  throw new Unsafe('it has no default export');
}

/** The object literals that a config's value can come to: through names, `defineConfig`, functions and lists. */
export function configObjects(module: Module, value: SyntaxNode | undefined): SyntaxNode[] {
  const node = plainValue(module, value);
  const inner = (each: SyntaxNode | undefined) => configObjects(module, each);
  if (node?.type === 'ObjectExpression') return [node];
  if (node?.type === 'ArrayExpression')
    return children(node, 'elements').flatMap((item) =>
      inner(item?.spread ? undefined : child(item, 'expression')),
    );
  if (node?.type === 'CallExpression' && /^define\w*Config$/.test(textOf(child(node, 'callee'))))
    return inner(firstArgument(node));
  const body = node && /Function/.test(node.type) ? child(node, 'body') : undefined;
  if (!body) throw new Unsafe('its config is computed');
  if (!Array.isArray(body.stmts)) return inner(body);
  const last = children(body, 'stmts').at(-1);
  if (
    last?.type !== 'ReturnStatement' ||
    children(body, 'stmts').some(({ type }) => /^(?:If|Switch|Try)Statement$/.test(type))
  ) {
    throw new Unsafe('its config function can end in several ways');
  }
  return inner(child(last, 'argument'));
}

/** The options of each call of esbuild's `build` or `context`. */
export function esbuildObjects(module: Module): SyntaxNode[] {
  const found = new Set<SyntaxNode>();
  visit(module.tree, (node) => {
    const callee = node.type === 'CallExpression' ? child(node, 'callee') : undefined;
    if (!callee || !/^(?:build|context)$/.test(textOf(child(callee, 'property') ?? callee))) return;
    for (const object of configObjects(module, firstArgument(node)))
      found.add(sharedOptions(module, object));
  });
  if (found.size === 0) throw new Unsafe('it has no call of build or context');
  return [...found];
}

/** `{ ...options, minify: true }` gets its plugins from `options`. */
function sharedOptions(module: Module, object: SyntaxNode): SyntaxNode {
  const spreads = children(object, 'properties').filter(({ type }) => type === 'SpreadElement');
  const base =
    spreads.length === 1 && !fieldOf(object, 'plugins')
      ? plainValue(module, child(spreads[0] as SyntaxNode, 'arguments'))
      : undefined;
  return base?.type === 'ObjectExpression' ? base : object;
}

/** Adds `item` to the end of the list at `path`, and makes what is missing of the path. */
export function addToList(
  module: Module,
  object: SyntaxNode,
  [key = '', ...rest]: string[],
  item: string,
): Insertion[] {
  const properties = children(object, 'properties');
  const field = fieldOf(object, key);
  if (
    properties
      .slice(field ? properties.indexOf(field) : 0)
      .some(({ type }) => type === 'SpreadElement')
  ) {
    throw new Unsafe(`a spread may set "${key}"`);
  }
  if (!field) {
    const value = rest.reduceRight((inner, name) => `{ ${name}: ${inner} }`, `[${item}]`);
    return [prepend(module, object, `${key}: ${value}`, properties.length === 0)];
  }
  const value = plainValue(module, field.type === 'Identifier' ? field : child(field, 'value'));
  if (rest.length > 0 && value?.type === 'ObjectExpression')
    return addToList(module, value, rest, item);
  // `[…].filter(Boolean)`
  const list =
    value?.type === 'CallExpression' &&
    textOf(child(child(value, 'callee') as SyntaxNode, 'property')) === 'filter'
      ? child(child(value, 'callee') as SyntaxNode, 'object')
      : value;
  if (rest.length > 0 || list?.type !== 'ArrayExpression') throw new Unsafe(`"${key}" is computed`);
  return [append(module, list, item)];
}

function append(module: Module, list: SyntaxNode, item: string): Insertion {
  const last = children(list, 'elements').findLast(Boolean);
  if (!last) return { at: module.rangeOf(list).start + 1, text: item };
  const { start, end } = module.rangeOf(child(last, 'expression') as SyntaxNode);
  const gap = /\r?\n[ \t]*(?=(?:\.\.\.)?$)/.exec(module.code.slice(0, start))?.[0];
  // After a trailing comma and its comment, so that no line of the user's changes.
  const trailing = gap && /^,[ \t]*(?:\/\/.*)?(?=\r?\n)/.exec(module.code.slice(end))?.[0];
  return trailing
    ? { at: end + trailing.length, text: `${gap}${item},` }
    : { at: end, text: `,${gap ?? ' '}${item}` };
}

function prepend(
  module: Module,
  object: SyntaxNode,
  property: string,
  isEmpty: boolean,
): Insertion {
  const at = module.rangeOf(object).start + 1;
  const gap = /^\r?\n[ \t]+/.exec(module.code.slice(at))?.[0] ?? ' ';
  return { at, text: isEmpty ? ` ${property} ` : `${gap}${property},` };
}

function fieldOf(object: SyntaxNode, name: string): SyntaxNode | undefined {
  return children(object, 'properties').findLast(
    (property) => textOf(child(property, 'key') ?? property) === name,
  );
}

function firstArgument(call: SyntaxNode): SyntaxNode | undefined {
  const [first] = children(call, 'arguments');
  return first && child(first, 'expression');
}

/** Looks through type assertions, and through a name that the file declares once. */
function plainValue(
  module: Module,
  node: SyntaxNode | undefined,
  steps = 20,
): SyntaxNode | undefined {
  if (!node || steps === 0) return undefined;
  if (WRAPPERS.has(node.type)) return plainValue(module, child(node, 'expression'), steps - 1);
  if (node.type !== 'Identifier') return node;
  const declared: (SyntaxNode | undefined)[] = [];
  visit(module.tree, (each) => {
    if (each.type === 'VariableDeclarator' && textOf(child(each, 'id')) === textOf(node))
      declared.push(child(each, 'init'));
  });
  return declared.length === 1 ? plainValue(module, declared[0], steps - 1) : undefined;
}
