// What a page must show for a tree, worked out with no framework.

import type { Node, Part, Tree } from './tree.ts';

/** One element, and what `inspect` says of it. */
export interface Seen {
  tag: string;
  label: string;
  loc: string | null;
  exact: boolean;
  /** Each link that has a site, innermost first. */
  chain: [name: string, site: string][];
}

export interface Expected extends Seen {
  isInPortal: boolean;
  /** The parts that it stands in. */
  within: string[];
  /** The kinds of node and the components that led to it. */
  via: string[];
}

type Around = Pick<Expected, 'chain' | 'isInPortal' | 'within' | 'via'>;

/** The call that the nodes' outlets are filled by, and the one that this was written in. */
interface Caller {
  call: Node;
  outer?: Caller;
}

/** The elements in the order of the document, but for those in portals. */
export function render(tree: Tree, places: Map<number, string>, hasPortals: boolean): Expected[] {
  const elements: Expected[] = [];
  const add = (tag: string, node: Node, around: Around, label = '', exact = true) =>
    elements.push({ tag, label, loc: places.get(node.id)!, exact, ...around });

  function renderPart({ name, root, body }: Part, around: Around, caller?: Caller): void {
    const inside = { ...around, within: [...around.within, name] };
    if (root) add(root.name, root, inside);
    renderAll(body, inside, caller);
  }

  function renderAll(nodes: Node[], around: Around, caller?: Caller): void {
    for (const node of nodes)
      renderNode(node, { ...around, via: [...around.via, node.kind, node.name] }, caller);
  }

  function renderNode(node: Node, around: Around, caller?: Caller): void {
    const { kind, name, label, children } = node;
    if (kind === 'call' || kind === 'library')
      around = { ...around, chain: [[name, places.get(node.id)!], ...around.chain] };
    if (kind === 'call') {
      const part = tree.find((each) => each.name === name)!;
      return renderPart(part, around, { call: node, outer: caller });
    }
    if (kind === 'outlet')
      return renderAll(caller!.call[name as 'children' | 'extra'], around, caller!.outer);
    if (kind === 'element' || kind === 'html') add(name, node, around, label);
    if (kind === 'html') add('u', node, around, '', false);
    if (name === 'KitButton') {
      add('nav', node, around);
      add('span', node, around, label);
    }
    if (name === 'KitPortal' && hasPortals) around = { ...around, isInPortal: true };
    if (kind !== 'hidden') renderAll(children, around, caller);
    if (kind === 'list') renderAll(children, around, caller);
  }

  renderPart(tree[0]!, { chain: [], isInPortal: false, within: [], via: [] });
  return elements;
}

/** A line that reads well in a diff. Angular spells `KitButton` as `kit-button`. */
export function lineOf({ tag, label, loc, exact, chain }: Seen): string {
  const links = chain.map(([name, site]) => ` < ${name.replaceAll('-', '').toLowerCase()} ${site}`);
  return `${tag} "${label}" ${exact ? 'at' : 'inside'} ${loc}${links.join('')}`;
}
