import ts from 'typescript';
import type { Tag } from './oracle.ts';

/** The tags of TSX text in source order, by TypeScript's parser. */
export function tsxTags(code: string): Tag[] {
  const file = ts.createSourceFile('file.tsx', code, ts.ScriptTarget.Latest, true);
  const tags: Tag[] = [];
  const visit = (node: ts.Node, ancestors: string[]) => {
    if (ts.isJsxOpeningLikeElement(node)) tags.push(toTag(node, ancestors));
    const own = ts.isJsxElement(node) ? node.openingElement : undefined;
    const inside = own ? [...ancestors, own.tagName.getText()] : ancestors;
    node.forEachChild((child) => visit(child, child === own ? ancestors : inside));
  };
  visit(file, []);
  return tags;
}

function toTag(node: ts.JsxOpeningLikeElement, ancestors: string[]): Tag {
  const name = node.tagName.getText();
  const stamps = node.attributes.properties
    .filter(ts.isJsxAttribute)
    .filter((attribute) => attribute.name.getText() === 'data-loc')
    .map((attribute) => (attribute.initializer as ts.StringLiteral).text);
  return { name, offset: node.getStart(), isElement: /^[a-z][^.]*$/.test(name), ancestors, stamps };
}
