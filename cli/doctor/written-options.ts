// Reads the options that a config gives locstamp, as far as they are written out. No config is run.

import { child, children, textOf, type SyntaxNode } from '../../shared-loc/jsx/syntax.ts';
import { Module } from '../../swc-transform/module.ts';
import { visit } from '../../shared-loc/script/visit.ts';

export interface WrittenOptions {
  values: Record<string, unknown>;
  /** The options whose value takes code to work out. With `...`, any option can be among them. */
  computed: string[];
}

const COMPUTED = Symbol();
const ENTRY = /^locstamp\//;
const WRAPPER = /^(?:ParenthesisExpression|Ts(?:As|Satisfies)Expression|TsConstAssertion)$/;

/** One for each use of locstamp in the file, with options or without. */
export function readWrittenOptions(text: string, file: string): WrittenOptions[] {
  let module: Module;
  try {
    const isScript = /\.[cm]?[jt]sx?$/.test(file);
    module = isScript ? new Module(text, file) : new Module(`(${text}\n)`, 'config.js');
  } catch {
    return [{ values: {}, computed: ['...'] }];
  }
  const reader = new Reader(module);
  return reader.uses.map((node) => reader.optionsOf(node));
}

class Reader {
  readonly #nodes: SyntaxNode[] = [];
  /** Local names of what our entries export, and the entry of each. */
  readonly #ours = new Map<string, string>();
  /** A name that is declared twice, or can be assigned to, has no sure value. */
  readonly #constants = new Map<string, SyntaxNode | undefined>();

  constructor(module: Module) {
    visit(module.tree, (node) => this.#nodes.push(node));
    for (const { from, local } of module.imports) if (ENTRY.test(from)) this.#ours.set(local, from);
    for (const node of this.#nodes.filter(({ type }) => type === 'VariableDeclaration'))
      for (const each of children(node, 'declarations')) this.#declare(each, node.kind === 'const');
  }

  /** The options' expression at each use, or `undefined` for a use without any. */
  get uses(): (SyntaxNode | undefined)[] {
    return this.#nodes.flatMap((node) => {
      if (node.type === 'CallExpression' || node.type === 'NewExpression') {
        const entry = this.#entryOf(child(node, 'callee'));
        return entry ? [items(node, 'arguments')[entry === 'locstamp/next' ? 1 : 0]] : [];
      }
      if (node.type === 'ArrayExpression') {
        const [first, second] = items(node, 'elements');
        const isPair = this.#entryOf(first) && this.#plain(second)?.type === 'ObjectExpression';
        return isPair ? [second] : [];
      }
      if (node.type !== 'ObjectExpression') return [];
      if (this.#entryOf(field(node, 'loader'))) return [field(node, 'options')];
      // The key of angular.json and of Nuxt. In a package.json, it has a version.
      const keyed = field(node, 'locstamp');
      return keyed && keyed.type !== 'StringLiteral' && !this.#entryOf(keyed) ? [keyed] : [];
    });
  }

  optionsOf(given: SyntaxNode | undefined): WrittenOptions {
    const node = this.#plain(given);
    if (!given) return { values: {}, computed: [] };
    if (node?.type === 'BooleanLiteral')
      return { values: node.value ? {} : { enabled: false }, computed: [] };
    if (node?.type !== 'ObjectExpression') return { values: {}, computed: ['...'] };
    const values = new Map<string, unknown>();
    for (const property of children(node, 'properties')) {
      const name = keyOf(property);
      // A spread or a computed key can replace whatever stands before it.
      if (!name) values.clear();
      values.set(name || '...', name ? this.#valueOf(valueIn(property)) : COMPUTED);
    }
    return {
      values: Object.fromEntries([...values].filter(([, value]) => value !== COMPUTED)),
      computed: [...values.keys()].filter((name) => values.get(name) === COMPUTED),
    };
  }

  #valueOf(given: SyntaxNode | undefined, depth = 0): unknown {
    const node = depth < 5 ? this.#plain(given) : undefined;
    switch (node?.type) {
      case 'BooleanLiteral':
      case 'StringLiteral':
        return node.value;
      case 'TemplateLiteral':
        return children(node, 'expressions').length > 0
          ? COMPUTED
          : children(node, 'quasis')[0]?.cooked;
      case 'RegExpLiteral':
        return toRegExp(node);
      case 'ArrayExpression': {
        const values = items(node, 'elements').map((item) => this.#valueOf(item, depth + 1));
        return values.includes(COMPUTED) ? COMPUTED : values;
      }
      case 'ObjectExpression': {
        const entries = children(node, 'properties').map(
          (each) => [keyOf(each), this.#valueOf(valueIn(each), depth + 1)] as const,
        );
        const isKnown = entries.every(([key, value]) => key && value !== COMPUTED);
        return isKnown ? Object.fromEntries(entries) : COMPUTED;
      }
      default:
        return COMPUTED;
    }
  }

  #declare(declarator: SyntaxNode, isConstant: boolean): void {
    const [id, init] = [child(declarator, 'id'), child(declarator, 'init')];
    const name = textOf(id);
    if (name)
      this.#constants.set(name, isConstant && !this.#constants.has(name) ? init : undefined);
    const entry = init?.type !== 'StringLiteral' && this.#entryOf(init);
    if (!id || !entry) return;
    const patterns = children(id, 'properties').map(
      (each) => child(each, 'value') ?? child(each, 'key'),
    );
    for (const each of [id, ...patterns]) if (textOf(each)) this.#ours.set(textOf(each), entry);
  }

  /** The entry that an expression names: by a binding, a `require` or a string. */
  #entryOf(node: SyntaxNode | undefined): string | undefined {
    if (node?.type === 'StringLiteral') return ENTRY.test(textOf(node)) ? textOf(node) : undefined;
    if (node?.type === 'Identifier') return this.#ours.get(textOf(node));
    if (node?.type === 'MemberExpression') return this.#entryOf(child(node, 'object'));
    if (node?.type === 'AwaitExpression') return this.#entryOf(child(node, 'argument'));
    if (node?.type === 'ParenthesisExpression') return this.#entryOf(child(node, 'expression'));
    const [first] = node?.type === 'CallExpression' ? items(node, 'arguments') : [];
    return first?.type === 'StringLiteral' ? this.#entryOf(first) : undefined;
  }

  /** Through names and casts. */
  #plain(given: SyntaxNode | undefined): SyntaxNode | undefined {
    let node = given;
    for (let step = 0; node && step < 20; step++) {
      if (WRAPPER.test(node.type)) node = child(node, 'expression');
      else if (node.type === 'Identifier') node = this.#constants.get(textOf(node));
      else return node;
    }
    return undefined;
  }
}

/** A spread stands for itself, and so counts as computed. */
function items(node: SyntaxNode, key: string): (SyntaxNode | undefined)[] {
  return children(node, key).map((item) =>
    item && !item.spread ? child(item, 'expression') : item,
  );
}

function keyOf(property: SyntaxNode): string {
  return textOf(property.type === 'Identifier' ? property : child(property, 'key'));
}

function valueIn(property: SyntaxNode): SyntaxNode | undefined {
  return property.type === 'Identifier' ? property : child(property, 'value');
}

function field(object: SyntaxNode, name: string): SyntaxNode | undefined {
  const property = children(object, 'properties').findLast((each) => keyOf(each) === name);
  return property && valueIn(property);
}

function toRegExp({ pattern, flags }: SyntaxNode): unknown {
  try {
    return new RegExp(String(pattern), String(flags));
  } catch {
    return COMPUTED;
  }
}
