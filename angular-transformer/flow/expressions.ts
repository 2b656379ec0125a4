import type * as Angular from '@angular/compiler';
import {
  constant,
  either,
  entry,
  itemOf,
  join,
  keyOf,
  listOf,
  member,
  NOTHING,
  object,
  tuple,
  UNKNOWN,
  type Expr,
  type Words,
} from '../../shared-loc/flow/expr.ts';
import { binary } from '../../shared-loc/flow/known-calls.ts';
import type { Scope } from '../../shared-loc/flow/model.ts';
import type { Range } from '../../shared-loc/tag.ts';
import type { Decoded, Template } from './template.ts';

type Ng = typeof Angular;
type NodeName = {
  [K in keyof Ng]: Ng[K] extends new (...args: never) => Angular.AST ? K : never;
}[keyof Ng];

/** Angular's own pipes that hand their data on. Any other is a call of `|name`. */
const PIPES = new Map<string, (value: Expr) => Expr>([
  ['async', (value) => value],
  ['slice', (list) => either(listOf(itemOf(list)), UNKNOWN)],
  ['keyvalue', (map) => listOf(object(entry('key', keyOf(map)), entry('value', itemOf(map))))],
]);

/** Reads one binding, handler or `*directive` of a template. */
export class Expressions {
  readonly #template: Template;
  readonly #scope: Scope;
  readonly #source: Decoded;
  readonly #parser: Angular.Parser;
  /** The parser names it in its errors, which Angular's compiler reports. */
  readonly #place = { start: '' } as unknown as Angular.ParseSourceSpan;

  constructor(template: Template, range: Range, scope: Scope) {
    this.#template = template;
    this.#scope = scope;
    this.#source = template.decode(range);
    this.#parser = new template.ng.Parser(new template.ng.Lexer());
  }

  binding(): Expr {
    return this.#read(this.#parser.parseBinding(this.#source.text, this.#place, 0).ast);
  }

  /** It is read for what it assigns and calls. */
  handler(): void {
    this.#read(this.#parser.parseAction(this.#source.text, this.#place, 0).ast);
  }

  /** The inputs of `*name="…"`, and its variables, each with its key in the view's context. */
  directive(name: string): { inputs: Map<string, Expr>; variables: Map<string, string> } {
    const [inputs, variables] = [new Map<string, Expr>(), new Map<string, string>()];
    const parsed = this.#parser.parseTemplateBindings(name, this.#source.text, this.#place, 0, 0);
    for (const { key, value } of parsed.templateBindings) {
      if (value && 'ast' in value) inputs.set(key.source, this.#read(value.ast));
      else if (key.source === name) inputs.set(name, NOTHING);
      else variables.set(key.source, value?.source ?? '$implicit');
    }
    return { inputs, variables };
  }

  /** Older versions lack some kinds of node. */
  #is<K extends NodeName>(node: unknown, ...names: K[]): node is InstanceType<Ng[K]> {
    const { ng } = this.#template;
    return names.some((name) => name in ng && (node as object).constructor === ng[name]);
  }

  readonly #read = (node: Angular.AST): Expr => {
    const read = this.#read;
    if (this.#is(node, 'PropertyRead', 'SafePropertyRead')) return this.#property(node);
    if (this.#is(node, 'KeyedRead', 'SafeKeyedRead'))
      return member(read(node.receiver), read(node.key));
    if (this.#is(node, 'Call', 'SafeCall')) return this.#call(node);
    if (this.#is(node, 'BindingPipe')) return this.#pipe(node);
    if (this.#is(node, 'Conditional')) return either(read(node.trueExp), read(node.falseExp));
    if (this.#is(node, 'Binary')) return this.#binary(node);
    if (this.#is(node, 'NonNullAssert', 'ParenthesizedExpression')) return read(node.expression);
    if (this.#is(node, 'SpreadElement')) return itemOf(read(node.expression));
    if (this.#is(node, 'Chain')) return node.expressions.map(read).at(-1) ?? NOTHING;
    // Up to version 20.0, an assignment is a node of its own.
    if ('receiver' in node && 'name' in node && 'value' in node) {
      const target = this.#property(node as unknown as Angular.PropertyRead);
      return this.#assign(target, read(node.value as Angular.AST));
    }
    return this.#literal(node);
  };

  #literal(node: Angular.AST): Expr {
    if (this.#is(node, 'LiteralArray')) {
      const hasSpread = node.expressions.some((each) => this.#is(each, 'SpreadElement'));
      return (hasSpread ? listOf : tuple)(...node.expressions.map(this.#read));
    }
    if (this.#is(node, 'LiteralMap')) {
      const entries = node.keys.map((key, index) => {
        const written = node.values[index] as Angular.AST;
        const value = this.#read(written);
        if (!('key' in key)) return { value };
        return { ...entry(key.key, value), writtenKey: this.#keyBefore(written, key.key) };
      });
      return object(...entries);
    }
    if (this.#is(node, 'TemplateLiteral')) return this.#templateLiteral(node);
    if (!this.#is(node, 'LiteralPrimitive')) return UNKNOWN;
    const { value, span } = node;
    if (typeof value !== 'string') return typeof value === 'number' ? constant(value) : NOTHING;
    return this.#words(value, span.start + 1, span.end - 1, this.#source.text[span.start]);
  }

  /** Older versions give a key no span, so it is found from its value's. */
  #keyBefore({ span }: Angular.AST, value: string): Words | undefined {
    const { text, offsets } = this.#source;
    const colon = /(["']?)\s*:[\s(]*$/.exec(text.slice(0, span.start));
    const from = colon ? colon.index - value.length : span.start;
    if (!text.startsWith(value, from)) return undefined;
    const [start = 0, end = start] = [offsets[from], offsets[from + value.length]];
    const [quote, key] = [colon?.[1] || undefined, colon ? 'plain' : 'shorthand'] as const;
    return this.#template.flow.addKey({ start, end, value, quote, key, inMarkup: true });
  }

  #templateLiteral({ elements, expressions }: Angular.TemplateLiteral): Expr {
    const parts = elements.flatMap(({ text, span }, index) => {
      // Versions differ in whether a piece's span takes in the backticks.
      const start = this.#source.text.indexOf(text, span.start);
      const isPlain = start >= 0 && start <= span.start + 1;
      const piece = isPlain ? this.#words(text, start, start + text.length, '`') : UNKNOWN;
      const value = expressions[index];
      return [...(text ? [piece] : []), ...(value ? [either(this.#read(value), UNKNOWN)] : [])];
    });
    return join(...parts);
  }

  #words(value: string, from: number, to: number, quote: string | undefined): Expr {
    const { flow, inLiteral } = this.#template;
    const [start = 0, end = start] = [from, to].map((index) => this.#source.offsets[index]);
    return flow.addWords({ start, end, value, form: 'literal', quote, inMarkup: true, inLiteral });
  }

  #property({ receiver, name }: Pick<Angular.PropertyRead, 'receiver' | 'name'>): Expr {
    const template = this.#template;
    if (this.#is(receiver, 'ThisReceiver')) return template.read(name, template.members);
    if (this.#is(receiver, 'ImplicitReceiver')) return template.read(name, this.#scope);
    return member(this.#read(receiver), name);
  }

  #call({ receiver, args }: Angular.Call | Angular.SafeCall): Expr {
    const [callee, values] = [this.#read(receiver), args.map(this.#read)];
    if (callee.kind === 'name' && callee.name === '$any') return values[0] ?? NOTHING;
    // A method of the component's can have the name of a known function, such as `of`.
    return this.#template.flow.call(callee, values, callee.kind === 'name');
  }

  #pipe({ name, exp, args }: Angular.BindingPipe): Expr {
    const value = this.#read(exp);
    const given = [value, ...args.map(this.#read)];
    return PIPES.get(name)?.(value) ?? this.#template.flow.call(this.#template.pipe(name), given);
  }

  #binary({ operation, left, right }: Angular.Binary): Expr {
    const [first, second] = [this.#read(left), this.#read(right)];
    return operation === '=' ? this.#assign(first, second) : binary(operation, first, second);
  }

  #assign(target: Expr, value: Expr): Expr {
    this.#template.flow.assign(target, value);
    return value;
  }
}
