// All that stamping needs of a file's tree, as plain data that a cache can keep.

import type { Span } from '@swc/types';
import { Bindings, type BindingsData } from '../shared-loc/jsx/bindings.ts';
import { placesOf } from '../shared-loc/jsx/calls.ts';
import type { SyntaxNode } from '../shared-loc/jsx/syntax.ts';
import type { Parsed } from '../shared-loc/script/parse.ts';
import { skipTrivia } from '../shared-loc/script/trivia.ts';
import { visit } from '../shared-loc/script/visit.ts';
import type { Call, Range, Tag } from '../shared-loc/tag.ts';
import type { Element } from './partial-tree.ts';
import { toTag } from './to-tag.ts';

export interface ParsedJsx {
  /** Not yet classified. */
  tags: Tag[];
  /** Of each tag, if they were asked for. */
  places: Call[];
  bindings: BindingsData;
}

export function readTree(
  { tree, toOffset }: Parsed<SyntaxNode>,
  code: string,
  withPlaces: boolean,
): ParsedJsx {
  const nodes = new Map<SyntaxNode, Tag | undefined>();
  const bindings = new Bindings();
  visit(tree, (node) => {
    if (node.type === 'JSXElement')
      nodes.set(node, toTag(node as unknown as Element, code, toOffset));
    else if (node.type === 'JSXFragment') nodes.set(node, undefined);
    else bindings.add(node);
  });
  const rangeOf = (node: SyntaxNode) => {
    const { start, end } = node.span as Span;
    const from = node.type === 'JSXText' ? toOffset(start) : skipTrivia(code, toOffset(start));
    return { start: from, end: toOffset(end) };
  };
  return {
    tags: [...nodes.values()].filter((tag) => tag !== undefined),
    places: withPlaces ? [...placesOf({ code, nodes, rangeOf }).values()] : [],
    bindings: bindings.toData(),
  };
}

/** The tags of one expression must share their root, of which JSON has made copies. */
export function placesByTag({ tags, places }: ParsedJsx): Map<Tag, Call> {
  const roots = new Map<number, Range>(places.map(({ root }) => [root.start, root]));
  return new Map(
    places.map(({ root, way }, index) => [
      tags[index] as Tag,
      { root: roots.get(root.start) as Range, way },
    ]),
  );
}
