import { child, children, textOf, type SyntaxNode } from '../../shared-loc/jsx/syntax.ts';

/** A module, or with a `name` one of its exports. */
export interface Imported {
  module: string;
  name?: string;
}

/** What a declaration gives a variable. It is asked when the whole file has been seen. */
type Value = () => Imported | undefined;

const WRAPPER = /^(?:Parenthesis|Await|Ts(?:As|Satisfies|NonNull))Expression$|^TsTypeAssertion$/;

/** Tells which import an expression stands for, through aliases, and with regard to scopes. */
export class Imports {
  /** `undefined` for a variable that gets more than one value. */
  readonly #values = new Map<string, Value | undefined>();

  /** Takes any node, and learns from those that bind a name. */
  add(node: SyntaxNode): void {
    if (node.type === 'ImportDeclaration') this.#import(node);
    else if (node.type === 'VariableDeclarator')
      this.#bind(child(node, 'id'), () => this.of(child(node, 'init')));
    else if (node.type === 'AssignmentExpression') this.#bind(child(node, 'left'), undefined);
  }

  of(expression: SyntaxNode | undefined): Imported | undefined {
    const node = unwrapped(expression);
    if (node?.type === 'Identifier') return this.#variable(variableOf(node));
    if (node?.type === 'MemberExpression')
      return exportOf(this.of(child(node, 'object')), child(node, 'property'));
    return node?.type === 'CallExpression' ? loadedBy(node) : undefined;
  }

  #variable(variable: string): Imported | undefined {
    const value = this.#values.get(variable);
    // Aliases can run in a circle.
    this.#values.set(variable, undefined);
    const imported = value?.();
    this.#values.set(variable, () => imported);
    return imported;
  }

  #import(node: SyntaxNode): void {
    const module = textOf(child(node, 'source'));
    for (const each of children(node, 'specifiers')) {
      const local = child(each, 'local');
      const name =
        each.type === 'ImportSpecifier' ? textOf(child(each, 'imported') ?? local) : 'default';
      const isWhole = each.type === 'ImportNamespaceSpecifier';
      this.#bind(local, () => (isWhole ? { module } : { module, name }));
    }
  }

  #bind(target: SyntaxNode | undefined, value: Value | undefined): void {
    if (target?.type === 'Identifier') {
      const variable = variableOf(target);
      this.#values.set(variable, this.#values.has(variable) ? undefined : value);
    } else if (target?.type === 'ObjectPattern') {
      for (const property of children(target, 'properties')) {
        const key = child(property, 'key');
        const local = property.type === 'KeyValuePatternProperty' ? child(property, 'value') : key;
        this.#bind(local, value && (() => exportOf(value(), key)));
      }
    }
  }
}

/** Without parentheses, types and `await`, and without the `0` of a compiler's `(0, lit.html)`. */
export function unwrapped(expression: SyntaxNode | undefined): SyntaxNode | undefined {
  let node = expression;
  while (node && (WRAPPER.test(node.type) || node.type === 'SequenceExpression'))
    node =
      children(node, 'expressions').at(-1) ?? child(node, 'expression') ?? child(node, 'argument');
  return node;
}

/** SWC's parser gives each scope's variables a number of their own. */
function variableOf(identifier: SyntaxNode): string {
  return `${textOf(identifier)} ${identifier.ctxt}`;
}

function exportOf(from: Imported | undefined, key: SyntaxNode | undefined): Imported | undefined {
  const computed = key?.type === 'Computed' ? child(key, 'expression') : undefined;
  const name = textOf(computed?.type === 'StringLiteral' ? computed : key);
  return from && from.name === undefined ? { module: from.module, name } : undefined;
}

function loadedBy(call: SyntaxNode): Imported | undefined {
  const callee = child(call, 'callee');
  const [first] = children(call, 'arguments');
  const specifier = first && child(first, 'expression');
  const loads = callee?.type === 'Import' || textOf(callee) === 'require';
  return loads && specifier?.type === 'StringLiteral' ? { module: textOf(specifier) } : undefined;
}
