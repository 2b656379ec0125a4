// MDX has JSX in two trees: its own, and ESTree in expressions and exports.

import { isDomName } from '../../shared-loc/dom-names.ts';
import type { SyntaxNode } from '../../shared-loc/jsx/syntax.ts';
import type { Range, Tag } from '../../shared-loc/tag.ts';

interface Name {
  type: string;
  name?: string | Name;
  object?: Name;
  property?: Name;
  namespace?: Name;
}

export interface JsxAttribute extends Partial<Range> {
  type: string;
  name?: Name;
  value?: unknown;
}

export interface JsxElement extends Range {
  type: 'JSXElement';
  openingElement: Range & { name: Name & Range; attributes: JsxAttribute[] };
  closingElement: Range | null;
}

/** Every node of an ESTree, outer ones first. */
export function scriptNodesIn(tree: unknown, found: SyntaxNode[] = []): SyntaxNode[] {
  if (typeof tree !== 'object' || tree === null) return found;
  if ('type' in tree) found.push(tree as SyntaxNode);
  for (const [key, value] of Object.entries(tree)) if (key !== 'loc') scriptNodesIn(value, found);
  return found;
}

export function isJsxElement(node: SyntaxNode): node is SyntaxNode & JsxElement {
  return node.type === 'JSXElement';
}

export function nameOf(node: Name | string | undefined): string {
  if (typeof node !== 'object') return node ?? '';
  if (node.object) return `${nameOf(node.object)}.${nameOf(node.property)}`;
  return node.namespace ? `${nameOf(node.namespace)}:${nameOf(node.name)}` : nameOf(node.name);
}

export function kindOfJsx(name: string): Tag['kind'] {
  if (/^(?:React\.)?Fragment$/.test(name)) return 'other';
  if (/^[^a-z]|\./.test(name)) return 'component';
  return isDomName(name) ? 'element' : 'other';
}
