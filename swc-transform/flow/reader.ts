import type { Span } from '@swc/types';
import {
  entry,
  itemOf,
  listOf,
  member,
  NOTHING,
  object,
  plainText,
  withDefault,
  type Expr,
  type Fn,
} from '../../shared-loc/flow/expr.ts';
import type { Flow } from '../../shared-loc/flow/flow.ts';
import type { Inlay, Scope } from '../../shared-loc/flow/model.ts';
import { child, children, textOf, type SyntaxNode } from '../../shared-loc/jsx/syntax.ts';
import type { Range } from '../../shared-loc/tag.ts';
import { readKey } from './declarations.ts';
import { readExpression } from './expressions.ts';
import type { NodeReader } from './node-reader.ts';
import { readStatement } from './statements.ts';

/** Walks one parsed script. */
export class Reader implements NodeReader {
  readonly flow: Flow;
  readonly inMarkup: boolean;
  readonly #toOffset: (position: number) => number;
  readonly #inlays: Inlay[];

  constructor(
    flow: Flow,
    toOffset: (position: number) => number,
    inMarkup: boolean,
    inlays: Inlay[] = [],
  ) {
    this.#inlays = inlays;
    this.flow = flow;
    this.inMarkup = inMarkup;
    this.#toOffset = toOffset;
  }

  rangeOf({ span }: SyntaxNode): Range {
    return { start: this.#toOffset((span as Span).start), end: this.#toOffset((span as Span).end) };
  }

  expression(node: SyntaxNode | undefined, scope: Scope): Expr {
    if (!node) return NOTHING;
    const isAt = ({ start }: Inlay) => start === this.rangeOf(node).start;
    const inlay = node.type === 'Identifier' && this.#inlays.find(isAt);
    return inlay ? inlay.read(scope) : readExpression(this, node, scope);
  }

  statements(nodes: (SyntaxNode | undefined)[], scope: Scope, inside?: Fn): void {
    for (const node of nodes) if (node) readStatement(this, node, scope, inside);
  }

  bind(pattern: SyntaxNode | undefined, value: Expr, scope: Scope): void {
    switch (pattern?.type) {
      case 'Identifier':
        if (value.kind === 'function') value.name ??= textOf(pattern);
        return scope.bind(textOf(pattern), value);
      case 'Parameter':
        return this.bind(child(pattern, 'pat'), value, scope);
      case 'AssignmentPattern': {
        const fallback = this.expression(child(pattern, 'right'), scope);
        return this.bind(child(pattern, 'left'), withDefault(value, fallback), scope);
      }
      case 'RestElement':
        return this.bind(child(pattern, 'argument'), listOf(value), scope);
      case 'ArrayPattern':
        for (const [index, each] of children(pattern, 'elements').entries())
          this.bind(
            each,
            each?.type === 'RestElement' ? itemOf(value) : member(value, index),
            scope,
          );
        return;
      case 'ObjectPattern':
        return this.#bindProperties(children(pattern, 'properties'), value, scope);
    }
  }

  #bindProperties(properties: SyntaxNode[], value: Expr, scope: Scope): void {
    const rest = object({ value });
    for (const property of properties) {
      if (property.type === 'RestElement')
        return this.bind(child(property, 'argument'), rest, scope);
      const key = readKey(this, child(property, 'key'), scope);
      rest.entries.push(entry(plainText(key) ?? '', NOTHING));
      const [own, second] = [member(value, key), child(property, 'value')];
      if (property.type === 'KeyValuePatternProperty') this.bind(second, own, scope);
      else {
        const given = second ? withDefault(own, this.expression(second, scope)) : own;
        this.bind(child(property, 'key'), given, scope);
      }
    }
  }
}
