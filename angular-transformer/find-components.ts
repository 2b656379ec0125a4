import type TypeScript from 'typescript';

type Ts = typeof TypeScript;

export interface Component {
  declaration: TypeScript.ClassLikeDeclaration;
  metadata: TypeScript.ObjectLiteralExpression;
}

/** The classes that Angular's `Component` decorates, under any name that it was imported by. */
export function findComponents(ts: Ts, file: TypeScript.SourceFile): Component[] {
  const names = decoratorNames(ts, file);
  const components: Component[] = [];
  // Tests and stories declare components inside functions.
  const pending: TypeScript.Node[] = [file];
  for (let node = pending.pop(); node; node = pending.pop()) {
    ts.forEachChild(node, (child) => void pending.push(child));
    if (!ts.isClassLike(node)) continue;
    for (const { expression: call } of ts.getDecorators(node) ?? []) {
      if (!ts.isCallExpression(call) || !names.has(call.expression.getText(file))) continue;
      const [metadata] = call.arguments;
      if (metadata && ts.isObjectLiteralExpression(metadata))
        components.push({ declaration: node, metadata });
    }
  }
  return components.reverse();
}

/** The value of a metadata field, without the parentheses and type assertions around it. */
export function fieldOf(
  ts: Ts,
  { metadata }: Component,
  name: string,
): TypeScript.Node | undefined {
  const field = metadata.properties.find(
    (each) => each.name && 'text' in each.name && each.name.text === name,
  );
  if (!field || !ts.isPropertyAssignment(field)) return field;
  let value = field.initializer;
  while (
    ts.isParenthesizedExpression(value) ||
    ts.isAsExpression(value) ||
    ts.isSatisfiesExpression(value)
  ) {
    value = value.expression;
  }
  return value;
}

function decoratorNames(ts: Ts, file: TypeScript.SourceFile): Set<string> {
  const names = new Set(['Component']);
  for (const { moduleSpecifier, importClause } of file.statements.filter(ts.isImportDeclaration)) {
    const fromAngular =
      ts.isStringLiteral(moduleSpecifier) && moduleSpecifier.text === '@angular/core';
    // Stencil and Vue's class components have a `Component` decorator too.
    if (importClause?.name) names.delete(importClause.name.text);
    const bindings = importClause?.namedBindings;
    if (!bindings) continue;
    if (ts.isNamespaceImport(bindings)) {
      if (fromAngular) names.add(`${bindings.name.text}.Component`);
      continue;
    }
    for (const { name, propertyName = name } of bindings.elements) {
      if (fromAngular && propertyName.text === 'Component') names.add(name.text);
      else names.delete(name.text);
    }
  }
  return names;
}
