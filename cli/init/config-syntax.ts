// Finds the object in a config file, and adds to a list in it. What isn't plain to see is left to the user.

import { child, children, textOf, type SyntaxNode } from '../../shared-loc/jsx/syntax.ts';
import { insertAll, type Insertion } from '../../shared-loc/splice.ts';
import { Module } from '../../swc-transform/module.ts';
import { visit } from '../../shared-loc/script/visit.ts';

/** Why a file cannot be changed safely. */
export class Unsafe extends Error {}

export function edit(text: string, file: string, change: (module: Module) => Insertion[]): string {
  const result = insertAll(
    text,
    change(new Module(text, file)).sort((a, b) => a.at - b.at),
  );
  // Throws if we have broken it.
  return new Module(result, file).code;
}

const WRAPPERS = new Set([
  'ParenthesisExpression',
  'TsAsExpression',
  'TsSatisfiesExpression',
  'TsConstAssertion',
]);

/** The value of `export default` or `module.exports`. */
export function exportedValue({ statements }: Module): { value: SyntaxNode; isCommonJs: boolean } {
  for (const statement of statements.toReversed()) {
    const value = child(statement, 'expression') ?? child(statement, 'decl');
    if (value && /^(?:ExportDefault|TsExportAssignment)/.test(statement.type))
      return { value, isCommonJs: false };
    const assigned = assignedExport(statement);
    if (assigned) return { value: assigned, isCommonJs: true };
  }
  throw new Unsafe('it has no default export');
}

/** What a statement assigns to `module.exports`. */
export function assignedExport(statement: SyntaxNode): SyntaxNode | undefined {
  const value = child(statement, 'expression');
  const left = value?.type === 'AssignmentExpression' ? child(value, 'left') : undefined;
  const name = left && `${textOf(child(left, 'object'))}.${textOf(child(left, 'property'))}`;
  return value && name === 'module.exports' ? child(value, 'right') : undefined;
}

/**
 * The object literals that a config's value can come to: through names, `defineConfig`, functions and lists.
 * @param wrappers The names of further functions that pass on the config that they get first.
 */
export function configObjects(
  module: Module,
  value: SyntaxNode | undefined,
  wrappers?: RegExp,
  steps = 20,
): SyntaxNode[] {
  const node = steps > 0 ? plainValue(module, value) : undefined;
  const inner = (each: SyntaxNode | undefined) => configObjects(module, each, wrappers, steps - 1);
  if (node?.type === 'ObjectExpression') return [node];
  if (node?.type === 'ArrayExpression')
    return children(node, 'elements').flatMap((item) =>
      inner(item?.spread ? undefined : child(item, 'expression')),
    );
  const callee = node?.type === 'CallExpression' ? textOf(child(node, 'callee')) : '';
  if (node && (/^define(?:\w*Config\w*|Main)$/.test(callee) || wrappers?.test(callee)))
    return inner(firstArgument(node));
  // These join the lists of their arguments.
  if (node && /^merge(?:Rsbuild)?Config$/.test(callee))
    return inner(children(node, 'arguments').slice(0, 2).at(-1)?.expression as SyntaxNode);
  if (!node || !isFunction(node)) throw new Unsafe('its config is computed');
  return inner(resultOf(node));
}

export function isFunction({ type }: SyntaxNode): boolean {
  return /Function(?:Expression|Declaration)$|^MethodProperty$/.test(type);
}

function resultOf(fn: SyntaxNode): SyntaxNode | undefined {
  const body = child(fn, 'body');
  if (!body || !Array.isArray(body.stmts)) return body;
  const returns = new Set<SyntaxNode>();
  const nested: SyntaxNode[] = [];
  visit(body, (node) => {
    if (node.type === 'ReturnStatement') returns.add(node);
    else if (node.type && node !== body && /Function(?!Body)|Method|Getter/.test(node.type))
      nested.push(node);
  });
  for (const each of nested) visit(each, (node) => returns.delete(node));
  const last = children(body, 'stmts').at(-1);
  if (!last || !returns.has(last) || returns.size > 1)
    throw new Unsafe('its config function can end in several ways');
  return child(last, 'argument');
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

/**
 * Adds `item` to the end of the list at `path`, and makes what is missing of the path.
 * @param spell Writes a new key.
 */
export function addToList(
  module: Module,
  object: SyntaxNode,
  [key = '', ...rest]: string[],
  item: string,
  spell = (name: string) => name,
): Insertion[] {
  const field = settledField(module, object, key);
  if (!field) {
    const value = rest.reduceRight((inner, name) => `{ ${spell(name)}: ${inner} }`, `[${item}]`);
    return [addProperty(module, object, `${spell(key)}: ${value}`)];
  }
  const value = valueOf(module, field);
  if (rest.length > 0 && value?.type === 'ObjectExpression')
    return addToList(module, value, rest, item, spell);
  // `[…].filter(Boolean)`
  const list =
    value?.type === 'CallExpression' &&
    textOf(child(child(value, 'callee') as SyntaxNode, 'property')) === 'filter'
      ? child(child(value, 'callee') as SyntaxNode, 'object')
      : value;
  if (rest.length > 0 || list?.type !== 'ArrayExpression') throw new Unsafe(`"${key}" is computed`);
  return [append(module, list, item)];
}

/** The property `key`, if nothing else in the file can replace it. */
export function settledField(
  module: Module,
  object: SyntaxNode,
  key: string,
): SyntaxNode | undefined {
  const properties = children(object, 'properties');
  const field = fieldOf(object, key);
  const later = properties.slice(field ? properties.indexOf(field) : 0);
  if (later.some((each) => each.type === 'SpreadElement' && maySet(module, each, key)))
    throw new Unsafe(`a spread may set "${key}"`);
  visit(module.tree, (node) => {
    if (node.type === 'AssignmentExpression' && replaces(module, node, object, key))
      throw new Unsafe(`"${key}" is set again further down`);
  });
  return field;
}

/** `config.plugins = […]`, unless that keeps what was there. */
function replaces(
  module: Module,
  assignment: SyntaxNode,
  object: SyntaxNode,
  key: string,
): boolean {
  const [left, right] = [child(assignment, 'left'), child(assignment, 'right')];
  if (!left || !right || assignment.operator !== '=' || textOf(child(left, 'property')) !== key)
    return false;
  const { start, end } = module.rangeOf(right);
  if (module.code.slice(start, end).includes(`.${key}`)) return false;
  const owner = plainValue(module, child(left, 'object'));
  const isCall = owner?.type === 'CallExpression';
  return (isCall ? plainValue(module, firstArgument(owner)) : owner) === object;
}

function maySet(module: Module, value: SyntaxNode | undefined, key: string, steps = 10): boolean {
  const node = steps > 0 ? plainValue(module, value) : undefined;
  const inner = (each: SyntaxNode | undefined) => maySet(module, each, key, steps - 1);
  switch (node?.type) {
    case 'SpreadElement':
      return inner(child(node, 'arguments'));
    case 'ConditionalExpression':
      return inner(child(node, 'consequent')) || inner(child(node, 'alternate'));
    case 'BinaryExpression':
      return node.operator !== '&&' || inner(child(node, 'right'));
    case 'ObjectExpression':
      return (
        fieldOf(node, key) !== undefined ||
        children(node, 'properties').some((each) => each.type === 'SpreadElement' && inner(each))
      );
    default:
      return node?.type !== 'NullLiteral';
  }
}

/** A property's value, which for a method is the method. */
export function valueOf(module: Module, field: SyntaxNode): SyntaxNode | undefined {
  return plainValue(module, field.type === 'KeyValueProperty' ? child(field, 'value') : field);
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

export function addProperty(module: Module, object: SyntaxNode, property: string): Insertion {
  const isEmpty = children(object, 'properties').length === 0;
  const at = module.rangeOf(object).start + 1;
  const gap = /^\r?\n[ \t]+/.exec(module.code.slice(at))?.[0] ?? ' ';
  return { at, text: isEmpty ? ` ${property} ` : `${gap}${property},` };
}

export function fieldOf(object: SyntaxNode, name: string): SyntaxNode | undefined {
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
    if (each.type === 'FunctionDeclaration' && textOf(child(each, 'identifier')) === textOf(node))
      declared.push(each);
    // A name that is given another value later has no one value.
    if (each.type === 'AssignmentExpression' && textOf(child(each, 'left')) === textOf(node))
      declared.push(undefined);
  });
  return declared.length === 1 ? plainValue(module, declared[0], steps - 1) : undefined;
}
