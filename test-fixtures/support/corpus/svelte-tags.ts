import { parse } from 'svelte/compiler';
import type { Tag } from './oracle.ts';

const ELEMENTS = ['RegularElement', 'SvelteElement'];

/** The tags of a component in source order, by Svelte's parser. */
export function svelteTags(code: string): Tag[] {
  const { fragment } = parse(code, { modern: true });
  return tagsIn(fragment, []).sort((a, b) => a.offset - b.offset);
}

/** Follows every property, so that no kind of block can hide a tag. */
function tagsIn(node: any, ancestors: string[]): Tag[] {
  if (typeof node !== 'object' || node === null) return [];
  if (!node.attributes || !node.fragment) {
    return Object.values(node).flatMap((child) => tagsIn(child, ancestors));
  }
  return [toTag(node, ancestors), ...tagsIn(node.fragment, [...ancestors, node.name])];
}

function toTag({ type, name, start, attributes }: any, ancestors: string[]): Tag {
  const stamps = attributes
    .filter((attribute: any) => attribute.name === 'data-loc')
    .map((attribute: any) => attribute.value[0].data);
  return { name, offset: start, isElement: ELEMENTS.includes(type), ancestors, stamps };
}
