import { child, children, textOf, type SyntaxNode } from './syntax.ts';

/** What a name can stand for: a module or another name, and then properties of it. */
interface Reference {
  module?: string;
  path: string[];
}

/** Everything that a name can stand for, over all its aliases. */
export interface Lineage {
  modules: Set<string>;
  names: Set<string>;
}

export interface BindingsData {
  modules: string[];
  quotedPragmas: string[];
  references: [name: string, Reference[]][];
}

/** A value from a call or a parameter. Its properties still have their names. */
const UNKNOWN: Reference = { path: [''] };

/** Where each kind of expression keeps the values that it can have. */
const OPERANDS: Record<string, string[]> = {
  ConditionalExpression: ['consequent', 'alternate'],
  LogicalExpression: ['left', 'right'],
  BinaryExpression: ['left', 'right'],
  AwaitExpression: ['argument'],
  OptionalChainingExpression: ['base'],
  ParenthesisExpression: ['expression'],
  ParenthesizedExpression: ['expression'],
  TSAsExpression: ['expression'],
  TsAsExpression: ['expression'],
  TSSatisfiesExpression: ['expression'],
  TsSatisfiesExpression: ['expression'],
  TSNonNullExpression: ['expression'],
  TsNonNullExpression: ['expression'],
  TypeCastExpression: ['expression'],
};

/**
 * The imports and aliases of one file. It ignores scopes: two variables of one name count as one,
 * which at worst withholds a prop from a component that could have taken it.
 */
export class Bindings {
  /** Every module that the file imports or requires. */
  readonly modules: Set<string>;
  /** The strings and texts that hold what looks like a JSX pragma. */
  readonly quotedPragmas: string[];
  readonly #references: Map<string, Reference[]>;

  constructor(data?: BindingsData) {
    this.modules = new Set(data?.modules);
    this.quotedPragmas = data?.quotedPragmas ?? [];
    this.#references = new Map(data?.references);
  }

  toData(): BindingsData {
    const { modules, quotedPragmas } = this;
    return { modules: [...modules], quotedPragmas, references: [...this.#references] };
  }

  /** Takes any node, and learns from those that bind a name. */
  add(node: SyntaxNode): void {
    switch (node.type) {
      case 'ImportDeclaration':
        return this.#import(node);
      case 'VariableDeclarator':
        return this.#assign(child(node, 'id'), child(node, 'init'));
      case 'AssignmentPattern':
      case 'AssignmentExpression':
        return this.#assign(child(node, 'left'), child(node, 'right'));
      case 'AssignmentPatternProperty':
        return this.#assign(child(node, 'key'), child(node, 'value'));
      case 'ObjectPattern':
        return this.#bind(node, [UNKNOWN]);
      case 'Literal':
      case 'StringLiteral':
      case 'JSXText':
      case 'TemplateElement':
        return this.#quote(node);
    }
  }

  lineage(tagName: string): Lineage {
    const modules = new Set<string>();
    const [first = '', ...rest] = tagName.split('.');
    const names = new Set([first, ...rest]);
    // A Set's iterator reaches what is added meanwhile, and so ends on circular aliases.
    const locals = new Set([first]);
    for (const local of locals) {
      for (const { module, path } of this.#references.get(local) ?? []) {
        if (module !== undefined) modules.add(module);
        else if (path[0]) locals.add(path[0]);
        for (const name of path) names.add(name);
      }
    }
    return { modules, names };
  }

  #quote(node: SyntaxNode): void {
    // Of a template's piece, SWC has the text in `raw` and Babel in `value.raw`.
    const text = textOf(node) || (node.raw ?? child(node, 'value')?.raw);
    if (typeof text === 'string' && text.includes('@jsx')) this.quotedPragmas.push(text);
  }

  #import(node: SyntaxNode): void {
    const module = textOf(child(node, 'source'));
    this.modules.add(module);
    for (const specifier of children(node, 'specifiers')) {
      const path = [textOf(child(specifier, 'imported'))];
      this.#bind(child(specifier, 'local'), [{ module, path }]);
    }
  }

  #assign(target: SyntaxNode | undefined, value: SyntaxNode | undefined): void {
    const references = referencesOf(value);
    for (const { module } of references) if (module) this.modules.add(module);
    if (references.length > 0) this.#bind(target, references);
  }

  #bind(target: SyntaxNode | undefined, references: Reference[]): void {
    if (target?.type === 'Identifier') {
      const known = this.#references.get(textOf(target));
      if (known) known.push(...references);
      else this.#references.set(textOf(target), [...references]);
    } else if (target?.type === 'AssignmentPattern') {
      this.#bind(child(target, 'left'), references);
    } else if (target?.type === 'ObjectPattern') {
      for (const property of children(target, 'properties')) {
        const key = child(property, 'key');
        const local =
          property.type === 'AssignmentPatternProperty' ? key : child(property, 'value');
        this.#bind(local, member(references, key));
      }
    }
  }
}

function referencesOf(node: SyntaxNode | undefined): Reference[] {
  if (!node) return [];
  switch (node.type) {
    case 'Identifier':
      return [{ path: [textOf(node)] }];
    case 'MemberExpression':
    case 'OptionalMemberExpression':
      return member(referencesOf(child(node, 'object')), child(node, 'property'));
    case 'ImportExpression':
      return [{ module: textOf(child(node, 'source')), path: [] }];
    case 'CallExpression':
      return requiredBy(node);
    default:
      // Arithmetic gives no component, and its chains can be very long.
      if (node.type === 'BinaryExpression' && !/^(?:\|\||&&|\?\?)$/.test(String(node.operator)))
        return [];
      return OPERANDS[node.type]?.flatMap((key) => referencesOf(child(node, key))) ?? [];
  }
}

function requiredBy(call: SyntaxNode): Reference[] {
  const callee = child(call, 'callee');
  const [argument] = children(call, 'arguments');
  if (!argument || (textOf(callee) !== 'require' && callee?.type !== 'Import')) return [UNKNOWN];
  return [{ module: textOf(child(argument, 'expression') ?? argument), path: [] }];
}

function member(references: Reference[], property: SyntaxNode | undefined): Reference[] {
  const name = textOf(property?.type === 'Computed' ? child(property, 'expression') : property);
  return references.map(({ module, path }) => ({ module, path: [...path, name] }));
}
