import { child, children, textOf, type SyntaxNode } from '../jsx/syntax.ts';

/** Where each kind of declaration has its name. */
export const NAME_KEY: Record<string, string | undefined> = {
  FunctionDeclaration: 'identifier',
  FunctionExpression: 'identifier',
  ClassDeclaration: 'identifier',
  ClassExpression: 'identifier',
  VariableDeclarator: 'id',
};

/** From each local name to the name it is exported by. */
export function exportsOf(program: SyntaxNode): Map<string, string> {
  const names = new Map<string, string>();
  for (const node of children(program, 'body')) {
    const declaration = child(node, 'declaration');
    for (const each of declaration ? [declaration, ...children(declaration, 'declarations')] : []) {
      const name = textOf(child(each, NAME_KEY[each.type] ?? ''));
      names.set(name, name);
    }
    if (node.type === 'ExportNamedDeclaration' && !node.source) {
      for (const each of children(node, 'specifiers')) {
        names.set(
          textOf(child(each, 'orig')),
          textOf(child(each, 'exported') ?? child(each, 'orig')),
        );
      }
    }
    const local =
      node.type.startsWith('ExportDefault') &&
      wrappedName(child(node, 'decl') ?? child(node, 'expression'));
    if (local && !names.has(local)) names.set(local, 'default');
  }
  return names;
}

/** `Card` in `Card`, `function Card() {}` or `memo(Card)`. */
function wrappedName(node: SyntaxNode | undefined): string {
  if (node?.type !== 'CallExpression') return textOf(node && (child(node, 'identifier') ?? node));
  const [first] = children(node, 'arguments');
  return wrappedName(first && child(first, 'expression'));
}
