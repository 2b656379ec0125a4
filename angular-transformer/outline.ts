import type { Component, Outline, Part } from '../shared-loc/outline.ts';
import type { SourceFile } from '../shared-loc/source-file.ts';
import { nest } from '../shared-loc/tag.ts';
import { fieldOf, findComponents } from './find-components.ts';
import { loadTypeScript, parseTypeScript } from './read-component.ts';
import { readMarkup } from './read-template.ts';
import { angularSyntax } from './syntax.ts';

/** The components of a TypeScript file, with their inline templates. */
export function readComponentOutline(code: string, source: SourceFile): Outline {
  const ts = loadTypeScript(source.path);
  const file = parseTypeScript(ts, code, source);
  const parts: Part[] = [];

  const components = findComponents(ts, file).map((found): Component => {
    const literal = (name: string) => {
      const value = fieldOf(ts, found, name);
      return value && ts.isStringLiteralLike(value) ? value : undefined;
    };
    const template = literal('template');
    if (template) {
      const content = { start: template.getStart(file) + 1, end: template.end - 1 };
      parts.push({
        syntax: angularSyntax,
        tags: nest(readMarkup(code, source.path, content)),
        literal: code[content.end],
      });
    }
    const { declaration } = found;
    const name = declaration.name?.text ?? 'default';
    const has = (kind: number) => ts.getModifiers(declaration)?.some((each) => each.kind === kind);
    const exportedAs = has(ts.SyntaxKind.DefaultKeyword)
      ? 'default'
      : has(ts.SyntaxKind.ExportKeyword)
        ? name
        : undefined;
    const range = { start: declaration.getStart(file), end: declaration.end };
    return {
      name,
      exportedAs,
      selector: literal('selector')?.text,
      templateFile: literal('templateUrl')?.text,
      ...range,
    };
  });
  return { parts, components };
}
