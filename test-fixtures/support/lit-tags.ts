// The tags in a module's tagged templates, by TypeScript's parser and parse5, with none of our code.

import { parseFragment } from 'parse5';
import ts from 'typescript';
import type { Tag } from './corpus/oracle.ts';

/** @param isWanted Gets a template's tag as it is written. */
export function litTags(
  code: string,
  path: string,
  isWanted: (tag: string) => boolean = () => true,
): Tag[] {
  const file = ts.createSourceFile(path, code, ts.ScriptTarget.Latest, true);
  const [fault] = (file as any).parseDiagnostics;
  if (fault) throw new Error(`${path} does not parse: ${fault.messageText}`);
  const tags: Tag[] = [];
  function visit(node: ts.Node): void {
    if (ts.isTaggedTemplateExpression(node) && isWanted(node.tag.getText()))
      tags.push(...tagsIn(node, code));
    ts.forEachChild(node, visit);
  }
  visit(file);
  return tags.sort((a, b) => a.offset - b.offset);
}

function tagsIn({ tag, template }: ts.TaggedTemplateExpression, code: string): Tag[] {
  const start = template.getStart() + 1;
  let text = code.slice(start, template.end - 1);
  for (const span of ts.isTemplateExpression(template) ? template.templateSpans : []) {
    const [from, to] = [span.pos - 2 - start, span.literal.getStart() + 1 - start];
    text = text.slice(0, from) + 'x'.repeat(to - from) + text.slice(to);
  }
  // Each character stays in its place.
  text = text.replace(/\\([^])/g, (_, char) => (/["']/.test(char) ? ` ${char}` : '  '));
  const around = tag.getText() === 'svg' ? '<svg>' : '';
  const tags: Tag[] = [];
  function visit(node: any, ancestors: string[]): void {
    const at = node.sourceCodeLocation?.startTag?.startOffset - around.length;
    if (at >= 0) {
      const offset = start + at;
      const name = /^<((?:\$\{.*?}|[^\s/>\\])+)/.exec(code.slice(offset))![1]!;
      const stamps = node.attrs.filter(({ name }: any) => name === 'data-loc');
      tags.push({
        name,
        offset,
        isElement: true,
        ancestors,
        stamps: stamps.map((each: any) => each.value),
      });
    }
    for (const child of (node.content ?? node).childNodes ?? [])
      visit(child, [...ancestors, node.nodeName]);
  }
  visit(parseFragment(around + text, { sourceCodeLocationInfo: true }), []);
  return tags;
}
