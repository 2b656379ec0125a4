import type { SyntaxNode } from '../jsx/syntax.ts';

/** SWC's own `Visitor` throws on TypeScript's types, and recursion would overflow on deep trees. */
export function visit(program: SyntaxNode, enter: (node: SyntaxNode) => void): void {
  const pending = [program];
  for (let node = pending.pop(); node; node = pending.pop()) {
    enter(node);
    for (const key in node) {
      const value = node[key];
      if (typeof value !== 'object' || value === null || key === 'span') continue;
      if (!Array.isArray(value)) pending.push(value as SyntaxNode);
      else for (const item of value) if (item) pending.push(item as SyntaxNode);
    }
  }
}
