import { child, children, textOf, type SyntaxNode } from '../../shared-loc/jsx/syntax.ts';
import { nameFromFile, type Component, type Outline } from '../../shared-loc/outline.ts';
import { exportsOf } from '../../shared-loc/script/exports.ts';
import { visit } from '../../shared-loc/script/visit.ts';
import type { SourceFile } from '../../shared-loc/source-file.ts';
import { unwrapped } from './imports.ts';
import { tagsOf } from './read-tags.ts';
import { readScript, type Script } from './script.ts';
import { litSyntax } from './syntax.ts';

export function readLitOutline(code: string, { path }: SourceFile): Outline {
  const script = readScript(code, path);
  return {
    parts: [{ syntax: litSyntax, tags: tagsOf(script.templates, code), literal: '`' }],
    components: findComponents(script, path),
  };
}

/** A component is a class that the file defines as a custom element, or a subclass with a template. */
export function findComponents({ tree, templates, rangeOf }: Script, path: string): Component[] {
  const classes: SyntaxNode[] = [];
  /** By a class's node: the variable that it is given to. Compiled decorators leave it no name. */
  const variables = new Map<SyntaxNode | undefined, string>();
  /** By a class's name, or its node where the call has it written out. */
  const tagNames = new Map<SyntaxNode | string | undefined, string>();
  visit(tree, (node) => {
    if (/^Class(?:Declaration|Expression)$/.test(node.type) && node.superClass) classes.push(node);
    else if (node.type === 'VariableDeclarator')
      variables.set(child(node, 'init'), textOf(child(node, 'id')));
    const [tagName, defined] = argumentsTo('define', node);
    if (tagName?.type === 'StringLiteral')
      tagNames.set(textOf(defined) || defined, textOf(tagName));
  });
  const exported = exportsOf(tree);
  const components = classes.flatMap((node): Component | [] => {
    const own = textOf(child(node, 'identifier')) || variables.get(node);
    const selector = decoratedAs(node) ?? tagNames.get(own ?? node);
    const range = rangeOf(node);
    const renders = templates.some(({ start }) => range.start < start && start < range.end);
    if (!selector && !renders) return [];
    const name = own ?? selector ?? nameFromFile(path);
    return { name, exportedAs: exported.get(name), selector, ...range };
  });
  return components.sort((a, b) => a.start - b.start);
}

function decoratedAs(node: SyntaxNode): string | undefined {
  const [tagName] = children(node, 'decorators').flatMap((each) =>
    argumentsTo('customElement', child(each, 'expression')),
  );
  return tagName?.type === 'StringLiteral' ? textOf(tagName) : undefined;
}

/** None, unless this calls a function or a method of that name. */
function argumentsTo(name: string, node: SyntaxNode | undefined): (SyntaxNode | undefined)[] {
  const callee = node?.type === 'CallExpression' ? child(node, 'callee') : undefined;
  if (!node || !callee || textOf(child(callee, 'property') ?? callee) !== name) return [];
  return children(node, 'arguments').map((each) => unwrapped(child(each, 'expression')));
}
