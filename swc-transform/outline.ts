import type { Span } from '@swc/types';
import { child, children, textOf, type SyntaxNode } from '../shared-loc/jsx/syntax.ts';
import { nameFromFile, type Component, type Outline } from '../shared-loc/outline.ts';
import { countUpTo } from '../shared-loc/positions.ts';
import { exportsOf, NAME_KEY } from '../shared-loc/script/exports.ts';
import { parse, wholeTree } from '../shared-loc/script/parse.ts';
import { tagsOfTree } from './read-tags.ts';
import { jsxSyntax } from './syntax.ts';
import { visit } from '../shared-loc/script/visit.ts';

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
