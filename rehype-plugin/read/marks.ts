// The elements that Markdown's own syntax makes, each with the range that unified gives it.

import type { List, Nodes, Paragraph, Table } from 'mdast';
import type { Range } from '../../shared-loc/tag.ts';

const NAMES: Partial<Record<Nodes['type'], string[]>> = {
  blockquote: ['blockquote'],
  break: ['br'],
  code: ['pre', 'code'],
  delete: ['del'],
  emphasis: ['em'],
  footnoteDefinition: ['li'],
  footnoteReference: ['sup', 'a'],
  image: ['img'],
  imageReference: ['img'],
  inlineCode: ['code'],
  link: ['a'],
  linkReference: ['a'],
  listItem: ['li'],
  strong: ['strong'],
  table: ['table'],
  thematicBreak: ['hr'],
};

export function rangeOf({ position }: { position?: Nodes['position'] }): Range {
  return { start: position?.start.offset ?? 0, end: position?.end.offset ?? 0 };
}

/**
 * Outer ones first.
 * @param around The node's ancestors, innermost last.
 */
export function namesOf(node: Nodes, around: Nodes[]): string[] {
  const [grandparent, parent] = [around.at(-2), around.at(-1)];
  switch (node.type) {
    case 'heading':
      return [`h${node.depth}`];
    case 'list':
      return [node.ordered ? 'ol' : 'ul'];
    case 'paragraph':
      return holdsOnlyJsx(node) || (grandparent?.type === 'list' && isTight(grandparent))
        ? []
        : ['p'];
    case 'tableRow': {
      const rows = (parent as Table).children;
      return [...(rows[0] === node ? ['thead'] : rows[1] === node ? ['tbody'] : []), 'tr'];
    }
    case 'tableCell':
      return [(grandparent as Table).children[0] === parent ? 'th' : 'td'];
    default:
      return NAMES[node.type] ?? [];
  }
}

const tightness = new WeakMap<List, boolean>();

function isTight(list: List): boolean {
  if (!tightness.has(list))
    tightness.set(list, !list.spread && !list.children.some((item) => item.spread));
  return tightness.get(list) as boolean;
}

function holdsOnlyJsx({ children }: Paragraph): boolean {
  return children.every(
    (child) => child.type.startsWith('mdx') || (child.type === 'text' && !child.value.trim()),
  );
}

/** What a code span or block shows, without its backticks or fences. */
export function codeRange(code: string, { start, end }: Range, isBlock: boolean): Range {
  const written = code.slice(start, end);
  const [opening = '', fence] = (isBlock ? /^(`{3,}|~{3,}).*\s*/ : /^(`+)/).exec(written) ?? [];
  const rest = written.slice(opening.length).trimEnd();
  const inner = fence && rest.endsWith(fence) ? rest.replace(/(?:`+|~+)$/, '') : rest;
  return { start: start + opening.length, end: start + opening.length + inner.length };
}
