import type { Expr, Fn } from '../../shared-loc/flow/expr.ts';
import type { Flow } from '../../shared-loc/flow/flow.ts';
import type { Scope } from '../../shared-loc/flow/model.ts';
import type { SyntaxNode } from '../../shared-loc/jsx/syntax.ts';
import type { Range } from '../../shared-loc/tag.ts';

/** Statements, expressions and patterns hold one another. Their readers meet here. */
export interface NodeReader {
  readonly flow: Flow;
  /** Whether the script is a template's expression. */
  readonly inMarkup: boolean;
  rangeOf(node: SyntaxNode): Range;
  expression(node: SyntaxNode | undefined, scope: Scope): Expr;
  /** @param inside The function that a `return` ends. */
  statements(nodes: (SyntaxNode | undefined)[], scope: Scope, inside?: Fn): void;
  /** Declares the names of a pattern. */
  bind(pattern: SyntaxNode | undefined, value: Expr, scope: Scope): void;
}
