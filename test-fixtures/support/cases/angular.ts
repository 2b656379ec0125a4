import {
  HtmlParser,
  MessageBundle,
  computeMsgId,
  parseTemplate,
  Xliff,
  Xliff2,
} from '@angular/compiler';
import { expect } from '@jest/globals';
import ts from 'typescript';
import { stampComponent, stampTemplate } from '../../../angular-transformer/index.ts';
import { attributeOf, isOwnStamp, type Case, type FoundStamp, type Runner } from './case.ts';
import { checkSplice } from './spliced.ts';

/** Parses as the compiler does: a template file whole, and each `template:` literal in place. */
function parseAll({ path }: Case, code: string) {
  if (!path.endsWith('.ts')) return [parseTemplate(code, path)];
  const file = ts.createSourceFile(path, code, ts.ScriptTarget.Latest, true);
  expect((file as any).parseDiagnostics).toEqual([]);
  return literalsIn(file).map((literal) => {
    const range = {
      startPos: literal.getStart() + 1,
      endPos: literal.end - 1,
      startLine: 0,
      startCol: 0,
    };
    return parseTemplate(code, path, { range, escapedString: true });
  });
}

function literalsIn(node: ts.Node): ts.Node[] {
  if (ts.isStringLiteralLike(node)) return node.text.includes('<') ? [node] : [];
  return node.getChildren().flatMap(literalsIn);
}

function elementsIn(node: any, seen = new Set<object>()): any[] {
  if (typeof node !== 'object' || node === null || seen.has(node)) return [];
  seen.add(node);
  const inner = Object.values(node).flatMap((each) => elementsIn(each, seen));
  return node.constructor.name.startsWith('Element') && node.attributes ? [node, ...inner] : inner;
}

/** The IDs of a template's messages: the current kind, and the kind that XLIFF 1.2 keeps. */
function messageIds(template: string): string[] {
  const bundle = new MessageBundle(new HtmlParser(), [], {});
  expect(bundle.updateFromTemplate(template, 'template')).toEqual([]);
  return bundle
    .getMessages()
    .flatMap((message) => [
      computeMsgId(message.messageString),
      new Xliff().digest(message),
      new Xliff2().digest(message),
    ]);
}

export const runAngular: Runner = (testCase) => {
  const inline = testCase.path.endsWith('.ts');
  const result = (inline ? stampComponent : stampTemplate)(
    testCase.code,
    testCase.path,
    testCase.options,
  );
  if (!result) return [];
  const toInput = checkSplice(testCase, result);
  if (!inline) expect(messageIds(result.code)).toEqual(messageIds(testCase.code));

  const parsed = parseAll(testCase, result.code);
  expect(parsed.flatMap(({ errors }) => errors ?? [])).toEqual([]);
  const attribute = attributeOf(testCase);
  return elementsIn(parsed).flatMap((element): FoundStamp[] => {
    const valueOf = (name: string) =>
      element.attributes.find((each: any) => each.name === name)?.value;
    const value = valueOf(attribute);
    if (!value || !isOwnStamp(value)) return [];
    const offset = toInput(element.startSourceSpan.start.offset);
    return [{ value, tagName: element.name, stampedName: valueOf(`${attribute}-name`), offset }];
  });
};
