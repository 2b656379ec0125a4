// What a person does to one file between two saves.

import { insert, listsIn, newNode, nodesIn, randomNode, twinOf } from './tree.ts';
import type { Dice, Node, Part } from './tree.ts';

export interface Edit {
  name: string;
  /** Whether the file still renders the same nodes, so that a host can keep all their state. */
  keepsShape?: boolean;
  apply(dice: Dice, part: Part, callees: string[]): void;
}

function anyPlace(dice: Dice, { body }: Part): { list: Node[]; index: number; node: Node } {
  return dice.pick(
    listsIn(body).flatMap((list) => list.map((node, index) => ({ list, index, node }))),
  );
}

function takeOut(dice: Dice, part: Part): Node {
  const { list, index, node } = anyPlace(dice, part);
  list.splice(index, 1);
  return node;
}

export const EDITS: Edit[] = [
  {
    name: 'lines added at the top',
    keepsShape: true,
    apply: (dice, part) => void (part.linesAbove += 1 + dice.below(3)),
  },
  {
    name: 'a label changed',
    keepsShape: true,
    apply(dice, part) {
      const { node } = anyPlace(dice, part);
      node.label &&= `${node.label} too`;
    },
  },
  { name: 'a tag moved', apply: (dice, part) => insert(dice, part.body, takeOut(dice, part)) },
  {
    name: 'two tags swapped',
    apply(dice, part) {
      const { list, index, node } = anyPlace(dice, part);
      const other = dice.below(list.length);
      [list[index], list[other]] = [list[other]!, node];
    },
  },
  {
    name: 'a tag added',
    apply: (dice, part, callees) => insert(dice, part.body, randomNode(dice, callees, 1)),
  },
  {
    name: 'a tag copied',
    apply(dice, part) {
      const { list, index, node } = anyPlace(dice, part);
      list.splice(index, 0, twinOf(dice, node));
    },
  },
  { name: 'a tag removed', apply: (dice, part) => void takeOut(dice, part) },
  {
    name: 'lines added between tags',
    apply: (dice, part) => void (anyPlace(dice, part).node.breaks += 2),
  },
  {
    name: 'tags put on one line',
    apply(dice, part) {
      for (const node of nodesIn(anyPlace(dice, part).list))
        Object.assign(node, { breaks: 0, isSpread: false });
    },
  },
  {
    name: 'a tag put in a condition or a list',
    apply(dice, part) {
      const { list, index, node } = anyPlace(dice, part);
      const kind = dice.pick(['shown', 'hidden', 'list'] as const);
      list[index] = { ...newNode(dice, kind, ''), children: [node] };
    },
  },
];
