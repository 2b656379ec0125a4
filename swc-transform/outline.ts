import type { Span } from '@swc/types';
import { child, children, textOf, type SyntaxNode } from '../shared-loc/jsx/syntax.ts';
import { nameFromFile, type Component, type Outline } from '../shared-loc/outline.ts';
import { countUpTo } from '../shared-loc/positions.ts';
import { parse, wholeTree } from '../shared-loc/script/parse.ts';
import { tagsOfTree } from './read-tags.ts';
import { jsxSyntax } from './syntax.ts';
import { visit } from '../shared-loc/script/visit.ts';

const NAME_KEY: Record<string, string | undefined> = {
  FunctionDeclaration: 'identifier',
  FunctionExpression: 'identifier',
  ClassDeclaration: 'identifier',
  ClassExpression: 'identifier',
  VariableDeclarator: 'id',
};

/** A component is a function, class or variable with a capital and JSX in it, or such a default export. */
export function readJsxOutline(code: string, path: string): Outline {
  const parsed = parse(code, path, wholeTree);
  const { tree, toOffset } = parsed;
  const rangeOf = ({ span }: SyntaxNode) => ({
    start: toOffset((span as Span).start),
    end: toOffset((span as Span).end),
  });
  const exported = exportsOf(tree);
  const markup: number[] = [];
  const declared = new Map<string, Component>();

  visit(tree, (node) => {
    if (node.type === 'JSXElement' || node.type === 'JSXFragment') markup.push(rangeOf(node).start);
    const name = textOf(child(node, NAME_KEY[node.type] ?? ''));
    if (!/^\p{Lu}/u.test(name) || !canRender(node)) return;
    // `const Card = memo(function Card() {})` is one component, and the outer comes first.
    const range = rangeOf(node);
    const twin = declared.get(name);
    if (!twin) declared.set(name, { name, exportedAs: exported.get(name), ...range });
    else if (twin.start > range.start || twin.end < range.end)
      declared.set(`${name} ${range.start}`, { name, ...range });
  });

  const components = [...declared.values()];
  const byDefault = children(tree, 'body').find(({ type }) => type.startsWith('ExportDefault'));
  if (
    byDefault &&
    !components.some(({ exportedAs }) => exportedAs === 'default') &&
    canRender(byDefault)
  ) {
    components.push({ name: nameFromFile(path), exportedAs: 'default', ...rangeOf(byDefault) });
  }
  markup.sort((a, b) => a - b);
  const renders = ({ start, end }: Component) =>
    countUpTo(markup, end - 1) > countUpTo(markup, start - 1);
  return {
    parts: [{ syntax: jsxSyntax, tags: tagsOfTree(parsed, code, { file: path, path }, {}) }],
    components: components.filter(renders).sort((a, b) => a.start - b.start),
  };
}

/** A constant can hold JSX as data, as in `const ICONS = { ok: <Tick /> }`. */
function canRender(node: SyntaxNode): boolean {
  const value = child(node, 'init') ?? child(node, 'expression');
  return !/^(?:Object|Array)Expression$|^JSX/.test(value?.type ?? '');
}

/** From each local name to the name it is exported by. */
function exportsOf(program: SyntaxNode): Map<string, string> {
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
