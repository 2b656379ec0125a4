import type TypeScript from 'typescript';
import { loadCompiler } from '../shared-loc/load.ts';
import type { SourceFile } from '../shared-loc/source-file.ts';
import type { Reader } from '../shared-loc/stamp-text.ts';
import { nest, Unreadable, type Tag } from '../shared-loc/tag.ts';
import { positionsIn } from '../shared-loc/positions.ts';
import { fieldOf, findComponents } from './find-components.ts';
import { readMarkup } from './read-template.ts';

export function loadTypeScript(path: string): typeof TypeScript {
  return loadCompiler<typeof TypeScript>('typescript', path);
}

/** A quick test that spares most of a program's files the parse. */
export function mayHaveInlineTemplate(code: string): boolean {
  return code.includes('Component') && /\btemplate\b/.test(code);
}

/** The tags of every inline template in a TypeScript file. */
export const readComponentTags: Reader = (code, source, { report }) => {
  if (!mayHaveInlineTemplate(code)) return [];
  const ts = loadTypeScript(source.path);
  const file = parseTypeScript(ts, code, source);
  const tags = findComponents(ts, file).flatMap((component): Tag[] => {
    const template = fieldOf(ts, component, 'template');
    if (!template) return [];
    const start = template.getStart(file);
    if (ts.isStringLiteralLike(template)) {
      return readMarkup(code, source.path, { start: start + 1, end: template.end - 1 });
    }
    const { line, column } = positionsIn(code)(start);
    report.skipped(`the template at ${source.file}:${line}:${column}`, 'it is not a literal');
    return [];
  });
  return nest(tags);
};

export function parseTypeScript(
  ts: typeof TypeScript,
  code: string,
  { path }: SourceFile,
): TypeScript.SourceFile {
  const file = ts.createSourceFile(path, code, {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  });
  // TypeScript recovers from every error, and an unclosed literal would then seem to end anywhere.
  const [error] = (file as { parseDiagnostics?: TypeScript.Diagnostic[] }).parseDiagnostics ?? [];
  if (!error) return file;
  const cause = ts.flattenDiagnosticMessageText(error.messageText, ' ');
  throw new Unreadable(cause, positionsIn(code)(error.start ?? 0));
}
