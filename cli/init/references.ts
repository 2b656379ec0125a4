// Finds what a module's exports are made of, so that an unused import or export counts for nothing.

import { child, children, textOf, type SyntaxNode } from '../../shared-loc/jsx/syntax.ts';
import type { Module } from '../../swc-transform/module.ts';
import { visit } from '../../shared-loc/script/visit.ts';
import { assignedExport, fieldOf } from './config-syntax.ts';

export interface Reference {
  /** What is imported or required, or `undefined` where that is computed. */
  from: string | undefined;
  /** The export that is used, or `*` for any. */
  name: string;
}

export interface Reached {
  references: Reference[];
  strings: string[];
}

type Source = SyntaxNode | { reference: Reference; type?: undefined };

/** The imports and strings that the export `wanted` (or `*`) and the module's side effects lead to. */
export function reachedFrom(module: Module, wanted: string): Reached {
  const bindings = bindingsOf(module);
  const reached: Reached = { references: [], strings: [] };
  const sources = new Set(module.statements.flatMap((statement) => startsOf(statement, wanted)));
  for (const source of sources) {
    if (source.type === undefined) {
      reached.references.push(source.reference);
      continue;
    }
    const labels = new Set<unknown>();
    visit(source, (node) => {
      labels.add(node.key).add(node.property);
      if (node.type === 'StringLiteral') reached.strings.push(textOf(node));
      if (node.type === 'TemplateElement') reached.strings.push(String(node.raw));
      if (isLoad(node)) reached.references.push({ from: loadedBy(node), name: '*' });
      if (node.type !== 'Identifier' || labels.has(node)) return;
      const binding = bindings.get(textOf(node));
      if (binding) sources.add(binding);
    });
  }
  return reached;
}

function isLoad(node: SyntaxNode): boolean {
  const callee = node.type === 'CallExpression' ? child(node, 'callee') : undefined;
  return callee?.type === 'Import' || textOf(callee) === 'require';
}

function loadedBy(call: SyntaxNode): string | undefined {
  const [first] = children(call, 'arguments');
  const value = first && child(first, 'expression');
  return value?.type === 'StringLiteral' ? textOf(value) : undefined;
}

function bindingsOf(module: Module): Map<string, Source> {
  return new Map([
    ...module.imports.map(({ from, imported, local }): [string, Source] => [
      local,
      { reference: { from, name: imported } },
    ]),
    ...module.statements.flatMap((statement) =>
      declaredBy(child(statement, 'declaration') ?? statement),
    ),
  ]);
}

function declaredBy(statement: SyntaxNode): [string, Source][] {
  if (/^(?:Function|Class)Declaration$/.test(statement.type))
    return [[textOf(child(statement, 'identifier')), statement]];
  return children(statement, 'declarations').flatMap((declarator) => {
    const [pattern, init] = [child(declarator, 'id'), child(declarator, 'init')];
    if (!pattern || !init) return [];
    if (pattern.type === 'ObjectPattern' && isLoad(init)) {
      return children(pattern, 'properties').map((property): [string, Source] => {
        const name = textOf(child(property, 'key')) || '*';
        const local = textOf(child(property, 'value') ?? child(property, 'argument')) || name;
        return [local, { reference: { from: loadedBy(init), name } }];
      });
    }
    const names: [string, Source][] = [];
    visit(pattern, (node) => node.type === 'Identifier' && names.push([textOf(node), init]));
    return names;
  });
}

function startsOf(statement: SyntaxNode, wanted: string): Source[] {
  const isWanted = (name: string) => wanted === '*' || name === wanted;
  const from = textOf(child(statement, 'source'));
  switch (statement.type) {
    case 'ImportDeclaration':
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      return [];
    case 'VariableDeclaration':
      // `const server = await context({ … })` is a script's whole work.
      return wanted === '*' ? children(statement, 'declarations').filter(doesWork) : [];
    case 'ExportDeclaration':
      return declaredBy(child(statement, 'declaration') as SyntaxNode).flatMap(([name, source]) =>
        isWanted(name) ? [source] : [],
      );
    case 'ExportDefaultDeclaration':
    case 'ExportDefaultExpression':
      return isWanted('default') ? [statement] : [];
    case 'ExportAllDeclaration':
      return [{ reference: { from, name: wanted } }];
    case 'ExportNamedDeclaration':
      return children(statement, 'specifiers').flatMap((specifier): Source[] => {
        const original = child(specifier, 'orig');
        const name = textOf(child(specifier, 'exported') ?? original ?? child(specifier, 'name'));
        if (!isWanted(name)) return [];
        if (from) return [{ reference: { from, name: textOf(original) || '*' } }];
        return original ? [original] : [];
      });
    default: {
      const value = assignedExport(statement);
      return [(value?.type === 'ObjectExpression' && fieldOf(value, wanted)) || statement];
    }
  }
}

function doesWork(declarator: SyntaxNode): boolean {
  const init = child(declarator, 'init');
  const call = init?.type === 'AwaitExpression' ? child(init, 'argument') : init;
  return call?.type === 'CallExpression' && !isLoad(call);
}
