import type {
  AttributeNode,
  DirectiveNode,
  ElementNode,
  RootNode,
  TemplateChildNode,
} from '@vue/compiler-core';
import { isDomName } from '../shared-loc/dom-names.ts';
import type { Tag } from '../shared-loc/tag.ts';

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
export function readVueTags(root: RootNode, attributesOf: 'elements' | 'all' = 'all'): VueTag[] {
  const tags: VueTag[] = [];
  const read = (children: TemplateChildNode[], parent?: VueTag) => {
    for (const node of children) {
      if (node.type !== ELEMENT) continue;
      const tag = toTag(node, parent);
      if (attributesOf === 'all' || tag.kind === 'element') addAttributes(tag);
      tags.push(tag);
      read(node.children, tag);
    }
  };
  read(root.children);
  return tags;
}

function toTag(node: ElementNode, parent: VueTag | undefined): VueTag {
  const start = node.loc.start.offset;
  return {
    name: node.tag,
    // `isCustomElement` also makes plain elements of other renderers' tags.
    kind: node.tagType === PLAIN_ELEMENT && isDomName(node.tag) ? 'element' : 'other',
    start,
    end: node.loc.end.offset,
    insertAt: node.props.at(-1)?.loc.end.offset ?? start + 1 + node.tag.length,
    attributes: [],
    parent,
    node,
  };
}

function addAttributes({ node, attributes }: VueTag): void {
  for (const prop of node.props) {
    const name = attributeSetBy(prop);
    if (name) attributes.push({ name, start: prop.loc.start.offset, end: prop.loc.end.offset });
  }
}

function attributeSetBy(prop: AttributeNode | DirectiveNode): string | undefined {
  if (prop.type === ATTRIBUTE) return prop.name;
  const { name, arg } = prop;
  return name === 'bind' && arg?.type === SIMPLE_EXPRESSION && arg.isStatic
    ? arg.content
    : undefined;
}
