/** A node of either JSX parser's tree. Both follow ESTree closely enough for what we read here. */
export interface SyntaxNode {
  type: string;
  [key: string]: unknown;
}

export function child(node: SyntaxNode, key: string): SyntaxNode | undefined {
  return (node[key] ?? undefined) as SyntaxNode | undefined;
}

export function children(node: SyntaxNode, key: string): SyntaxNode[] {
  return (node[key] ?? []) as SyntaxNode[];
}

/** The text of an identifier or a string literal, else the empty string. */
export function textOf(node: SyntaxNode | undefined): string {
  const text = node?.name ?? node?.value;
  return typeof text === 'string' ? text : '';
}

/** JSX passes such a name on as a string; any other names a value. */
export function isIntrinsic(name: string): boolean {
  return /^[a-z]|-/.test(name) && !name.includes('.') && name !== 'this';
}

/** A tag's or attribute's name: `div`, `motion.div`, `xlink:href`. */
export function jsxName(node: SyntaxNode | undefined): string {
  if (node?.type === 'JSXMemberExpression') {
    return `${jsxName(child(node, 'object'))}.${textOf(child(node, 'property'))}`;
  }
  if (node?.type === 'JSXNamespacedName') {
    return `${textOf(child(node, 'namespace'))}:${textOf(child(node, 'name'))}`;
  }
  return textOf(node);
}
