import type {
  AttributeNode,
  DirectiveNode,
  ElementNode,
  RootNode,
  TemplateChildNode,
} from '@vue/compiler-core';
import { markContent } from '../shared-loc/data-tags.ts';
import { isDomName } from '../shared-loc/dom-names.ts';
import type { Tag } from '../shared-loc/tag.ts';
import { markXml } from '../shared-loc/xml.ts';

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

/**
 * The tags of a template that has been parsed and not yet transformed.
 * @param imported Has the names that `<script setup>` declares as its keys.
 */
export function readVueTags(root: RootNode, imported: object = {}): VueTag[] {
  const tags: VueTag[] = [];
  const read = (children: TemplateChildNode[], parent?: VueTag) => {
    for (const node of children) {
      if (node.type !== ELEMENT) continue;
      const tag = toTag(node, parent);
      addAttributes(tag);
      if (tag.kind !== 'element') tag.isImported = isAmong(imported, tag.name);
      tags.push(tag);
      read(node.children, tag);
    }
  };
  read(root.children);
  markXml(tags, ({ node }) => node.tagType !== PLAIN_ELEMENT);
  markContent(tags, isGettextMessage);
  return tags;
}

function isAmong(imported: object, name: string): boolean {
  return [name, name.charAt(0).toUpperCase() + name.slice(1)].some((each) =>
    Object.hasOwn(imported, each),
  );
}

/** vue-gettext and vue3-gettext look a message up by the `innerHTML` of such a tag. */
function isGettextMessage({ name, directives }: Tag): boolean {
  return name === 'translate' || name === 'Translate' || !!directives?.includes('v-translate');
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

function addAttributes(tag: VueTag): void {
  const { node, attributes } = tag;
  for (const prop of node.props) {
    const name = attributeSetBy(prop);
    if (name) attributes.push({ name, start: prop.loc.start.offset, end: prop.loc.end.offset });
    else (tag.directives ??= []).push(`v-${prop.name}`);
  }
}

function attributeSetBy(prop: AttributeNode | DirectiveNode): string | undefined {
  if (prop.type === ATTRIBUTE) return prop.name;
  const { name, arg } = prop;
  return name === 'bind' && arg?.type === SIMPLE_EXPRESSION && arg.isStatic
    ? arg.content
    : undefined;
}
