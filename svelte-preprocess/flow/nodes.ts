// Svelte 4 and 5 name and nest the same things differently.

import type { SvelteNode } from '../parse.ts';

export function nodeAt(node: SvelteNode, ...keys: string[]): SvelteNode | undefined {
  return keys.map((key) => node[key] as SvelteNode | undefined).find(Boolean);
}

/** What a tag, a block or one of its branches holds. */
export function contentOf(node: SvelteNode | undefined): SvelteNode[] {
  if (!node) return [];
  const nodes = (node.nodes ?? node.children) as SvelteNode[] | undefined;
  return nodes ?? contentOf(nodeAt(node, 'fragment', 'body', 'consequent'));
}

/** The texts and expressions of an attribute's value. */
export function piecesOf({ value }: SvelteNode): SvelteNode[] {
  return value === true ? [] : [value as SvelteNode | SvelteNode[]].flat();
}

/** The slot that a component's child fills. */
export function slotOf({ attributes = [] }: SvelteNode): string | undefined {
  const slot = attributes.find(({ type, name }) => type === 'Attribute' && name === 'slot');
  return slot && (piecesOf(slot)[0]?.data as string | undefined);
}

/** Each name or pattern of a `{@const}`, `{const}` or `{let}`, with its value. */
export function declaredBy(tag: SvelteNode): (SvelteNode | undefined)[][] {
  const all = (nodeAt(tag, 'declaration')?.declarations ?? [tag.expression]) as SvelteNode[];
  return all.map((each) => [nodeAt(each, 'id', 'left'), nodeAt(each, 'init', 'right')]);
}
