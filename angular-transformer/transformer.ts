import type TypeScript from 'typescript';
import { findInsertions } from '../shared-loc/stamp-text.ts';
import { insertAll, type Insertion } from '../shared-loc/splice.ts';
import type { Stamper } from '../shared-loc/stamper.ts';
import type { Transformer } from './host-types.ts';
import { loadTypeScript, readComponentTags } from './read-component.ts';

type Ts = typeof TypeScript;

/** Stamps inline templates on emit. That reaches JIT only: AOT has read its templates by then. */
export function transformerFor(stamper: Stamper, enabledByDefault: () => boolean): Transformer {
  const transformer: TypeScript.TransformerFactory<TypeScript.SourceFile> = (context) => (file) => {
    const insertions = findInsertions(
      stamper,
      readComponentTags,
      file.text,
      file.fileName,
      enabledByDefault(),
    );
    if (insertions.length === 0) return file;
    const ts = loadTypeScript(file.fileName);
    const visit = (node: TypeScript.Node): TypeScript.Node => {
      // A node that an earlier transformer made has no position, and can hold ones that have.
      if (node.pos < 0) return ts.visitEachChild(node, visit, context);
      const inside = insertions.filter(({ at }) => node.pos < at && at < node.end);
      if (inside.length === 0) return node;
      if (!ts.isStringLiteralLike(node)) return ts.visitEachChild(node, visit, context);
      const literal = context.factory.createStringLiteral(stampedValue(ts, file, node, inside));
      return ts.setTextRange(ts.setOriginalNode(literal, node), node);
    };
    return ts.visitEachChild(file, visit, context);
  };
  return transformer as unknown as Transformer;
}

/** Offsets count in the literal as written, so it is stamped first and unescaped after. */
function stampedValue(
  ts: Ts,
  file: TypeScript.SourceFile,
  literal: TypeScript.Node,
  insertions: Insertion[],
): string {
  const within = insertions.map(({ at, text }) => ({ at: at - literal.pos, text }));
  const written = insertAll(file.text.slice(literal.pos, literal.end), within);
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, true, undefined, written);
  scanner.scan();
  return scanner.getTokenValue();
}
