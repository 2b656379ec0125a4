// A tag's attributes and directives.

import type { AttributeNode, DirectiveNode, ElementNode, ExpressionNode } from '@vue/compiler-core';
import { entry, NOTHING, type Entry, type Expr } from '../../shared-loc/flow/expr.ts';
import type { Flow } from '../../shared-loc/flow/flow.ts';
import type { Scope } from '../../shared-loc/flow/model.ts';
import { unescapeLiteral } from '../../shared-loc/markup/literal.ts';
import type { Range } from '../../shared-loc/tag.ts';
import { ATTRIBUTE, SIMPLE_EXPRESSION } from '../read-tags.ts';
import { camelize } from './names.ts';

/** These hand nothing to the tag. */
const STRUCTURAL = /^(?:if|else|else-if|for|slot|show|once|memo|cloak|pre)$/;

export function directiveOf({ props }: ElementNode, name: string): DirectiveNode | undefined {
  return props.find((each): each is DirectiveNode => each.type !== ATTRIBUTE && each.name === name);
}

/** What follows a directive's colon, unless it is in brackets. */
export function staticArgument({ arg }: DirectiveNode): string | undefined {
  return arg?.type === SIMPLE_EXPRESSION && arg.isStatic ? arg.content : undefined;
}

export class PropReader {
  readonly #flow: Flow;
  readonly #shift: number;

  /** @param shift What to add to the tree's offsets for the file's. */
  constructor(flow: Flow, shift: number) {
    this.#flow = flow;
    this.#shift = shift;
  }

  rangeOf({ loc }: Pick<ElementNode, 'loc'>): Range {
    return { start: loc.start.offset + this.#shift, end: loc.end.offset + this.#shift };
  }

  expression(node: ExpressionNode | undefined, scope: Scope): Expr {
    return node ? this.expressionAt(this.rangeOf(node), scope) : NOTHING;
  }

  expressionAt(range: Range, scope: Scope): Expr {
    const flow = this.#flow;
    const before = flow.words.length;
    const value = flow.script.expression(flow, scope, range);
    // Vue decodes entities before it reads the JavaScript.
    for (const words of flow.words.slice(before))
      words.value = unescapeLiteral(
        flow.entities.inAttribute(flow.code.slice(words.start, words.end)),
      );
    return value;
  }

  entries(node: ElementNode, scope: Scope): Entry[] {
    return node.props.flatMap((prop) =>
      prop.type === ATTRIBUTE ? this.#attribute(prop) : this.#directive(prop, scope),
    );
  }

  #attribute({ name, value }: AttributeNode): Entry[] {
    if (!value) return [entry(name, NOTHING)];
    const { start, end } = this.rangeOf(value);
    const quote = /["']/.test(this.#flow.code.charAt(start)) ? 1 : 0;
    const words = this.#flow.addMarkupText({ start: start + quote, end: end - quote }, 'attribute');
    return name.startsWith('data-') ? [entry(name, words)] : inBothCases(name, words);
  }

  #directive(directive: DirectiveNode, scope: Scope): Entry[] {
    const { name, arg, exp } = directive;
    if (STRUCTURAL.test(name)) return [];
    const value = this.expression(exp, scope);
    const argument = staticArgument(directive);
    // A handler is read for what it assigns.
    if (name === 'on' || (arg && !argument)) return [];
    if (name === 'model') return inBothCases(argument ?? 'model-value', value);
    if (name === 'html') this.#flow.html.push(value);
    if (name === 'text' || name === 'html') return [entry('children', value)];
    if (name !== 'bind') return [entry(`v-${name}`, value)];
    if (!argument) return [{ value }];
    return inBothCases(argument, exp ? value : scope.read(camelize(argument)));
  }
}

/** A component reads a prop in camel case, and an element gets an attribute as it is written. */
function inBothCases(name: string, value: Expr): Entry[] {
  return [...new Set([name, camelize(name)])].map((each) => entry(each, value));
}
