import type { AttributeNode, DirectiveNode, ElementNode, RootNode } from '@vue/compiler-core';
import { isDomName } from '../shared-loc/dom-names.ts';
import { nest, type Attribute, type Tag } from '../shared-loc/tag.ts';

// Vue's enums, spelled out so that the hook loads no compiler of its own.
export const ROOT = 0;
export const ELEMENT = 1;
export const TEXT = 2;
export const SIMPLE_EXPRESSION = 4;
export const ATTRIBUTE = 6;
const PLAIN_ELEMENT = 0;

export interface VueTag extends Tag {
  node: ElementNode;
}

/** The tags of a template that has been parsed and not yet transformed. */
export function readVueTags(root: RootNode): VueTag[] {
  const tags: VueTag[] = [];
  const pending = [...root.children];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type !== ELEMENT) continue;
    tags.push(toTag(node));
    for (const child of node.children) pending.push(child);
  }
  return nest(tags);
}

function toTag(node: ElementNode): VueTag {
  const start = node.loc.start.offset;
  return {
    name: node.tag,
    // `isCustomElement` also makes plain elements of other renderers' tags.
    kind: node.tagType === PLAIN_ELEMENT && isDomName(node.tag) ? 'element' : 'other',
    start,
    end: node.loc.end.offset,
    insertAt: node.props.at(-1)?.loc.end.offset ?? start + 1 + node.tag.length,
    attributes: node.props.flatMap(toAttribute),
    node,
  };
}

function toAttribute(prop: AttributeNode | DirectiveNode): Attribute[] {
  const range = { start: prop.loc.start.offset, end: prop.loc.end.offset };
  if (prop.type === ATTRIBUTE) return [{ name: prop.name, ...range }];
  const { name, arg } = prop;
  const bound = name === 'bind' && arg?.type === SIMPLE_EXPRESSION && arg.isStatic;
  return bound ? [{ name: arg.content, ...range }] : [];
}
