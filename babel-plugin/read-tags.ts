import type { types as Babel } from '@babel/core';
import { Bindings } from '../shared-loc/jsx/bindings.ts';
import { classifyJsx } from '../shared-loc/jsx/classify.ts';
import { jsxName, type SyntaxNode } from '../shared-loc/jsx/syntax.ts';
import type { Options } from '../shared-loc/options.ts';
import type { Attribute, Tag } from '../shared-loc/tag.ts';

export interface BabelTag extends Tag {
  opening: Babel.JSXOpeningElement;
}

export function readTags(
  types: typeof Babel,
  program: Babel.Node,
  code: string,
  file: string,
  options: Options,
): BabelTag[] {
  const tags: BabelTag[] = [];
  const bindings = new Bindings();
  types.traverseFast(program, (node) => {
    if (node.type !== 'JSXElement') bindings.add(asSyntax(node));
    // A tree can come from elsewhere than `code`, with tags that were never written there.
    else if (code[node.start ?? -1] === '<') tags.push(toTag(node));
  });
  return classifyJsx(tags, bindings, file, options);
}

function toTag(element: Babel.JSXElement): BabelTag {
  const opening = element.openingElement;
  const attributes: Attribute[] = [];
  for (const node of opening.attributes) {
    if (node.type !== 'JSXAttribute') continue;
    attributes.push({
      name: jsxName(asSyntax(node.name)),
      start: node.start ?? 0,
      end: node.end ?? 0,
    });
  }
  return {
    name: jsxName(asSyntax(opening.name)),
    kind: 'other',
    start: element.start ?? 0,
    end: element.end ?? 0,
    insertAt: (opening.attributes.at(-1) ?? opening.name).end ?? 0,
    attributes,
    opening,
  };
}

function asSyntax(node: Babel.Node): SyntaxNode {
  return node as unknown as SyntaxNode;
}
