import { ElementTypes, NodeTypes } from '@vue/compiler-dom';
import type { ElementNode, TemplateChildNode } from '@vue/compiler-dom';
import { parse } from 'vue/compiler-sfc';
import type { Tag } from './oracle.ts';

/** The tags of a single-file component's template in source order, by Vue's parser. */
export function vueTags(code: string): Tag[] {
  // A name of its own keeps this tree apart, in Vue's cache, from the one that a compile changes.
  const { template } = parse(code, { filename: 'untouched.vue', sourceMap: false }).descriptor;
  return tagsIn(template?.ast?.children ?? [], []);
}

function tagsIn(nodes: TemplateChildNode[], ancestors: string[]): Tag[] {
  return nodes
    .filter((node) => node.type === NodeTypes.ELEMENT)
    .flatMap((node) => [
      toTag(node, ancestors),
      ...tagsIn(node.children, [...ancestors, node.tag]),
    ]);
}

export function toTag(node: ElementNode, ancestors: string[] = []): Tag {
  const stamps = node.props
    .filter((prop) => prop.type === NodeTypes.ATTRIBUTE)
    .filter((attribute) => attribute.name === 'data-loc')
    .map((attribute) => attribute.value!.content);
  const isElement = node.tagType === ElementTypes.ELEMENT;
  return { name: node.tag, offset: node.loc.start.offset, isElement, ancestors, stamps };
}
