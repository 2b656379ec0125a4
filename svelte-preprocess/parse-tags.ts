import type { Tag } from '../shared-loc/tag.ts';
import { parseComponent, type SvelteNode } from './parse.ts';
import { kindOf } from './scan-tags.ts';

/** Where blocks and tags keep their markup, in Svelte 4 and 5. Expressions hold none. */
const BRANCHES = [
  'nodes',
  'children',
  'fragment',
  'consequent',
  'alternate',
  'else',
  'body',
  'fallback',
  'pending',
  'then',
  'catch',
];

/** The tags by Svelte's own parser, in no order. */
export function parseTags(code: string, path: string): Tag[] {
  const tags: Tag[] = [];
  const root = parseComponent(code, path).markup;
  const pending = root ? [root] : [];
  for (let node = pending.pop(); node; node = pending.pop()) {
    // The mark that declares TypeScript stands past the end.
    if (node.name && node.attributes && node.start < code.length) tags.push(toTag(node, node.name));
    for (const key of BRANCHES) {
      const branch = node[key] as SvelteNode | SvelteNode[] | null | undefined;
      if (Array.isArray(branch)) for (const each of branch) pending.push(each);
      else if (branch) pending.push(branch);
    }
  }
  return tags;
}

function toTag({ start, end, attributes = [] }: SvelteNode, name: string): Tag {
  return {
    name,
    kind: kindOf(name),
    start,
    end,
    insertAt: attributes.at(-1)?.end ?? start + 1 + name.length,
    attributes: attributes
      .filter((attribute) => attribute.type === 'Attribute' || isAction(attribute))
      .map((attribute) => ({
        name: `${isAction(attribute) ? 'use:' : ''}${attribute.name ?? ''}`,
        start: attribute.start,
        end: attribute.end,
      })),
  };
}

/** The option `readAsData` can name one. Svelte 4 and 5 call it differently. */
function isAction({ type }: SvelteNode): boolean {
  return type === 'Action' || type === 'UseDirective';
}
