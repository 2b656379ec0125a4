// An app as a tree that no framework owns, and how to draw one at random.

import { digest } from '../../../shared-loc/digest.ts';

/** A stand-in for a published library. Only `KitButton` draws elements. */
export const LIBRARY = ['KitButton', 'KitClone', 'KitCloneRef', 'KitMap', 'KitPortal'] as const;

/** How a component is declared, where a framework has such ways. */
const FLAVOURS = ['plain', 'memo', 'ref', 'lazy'] as const;

const LABELS = ['tea', 'milk', 'sugar'];
const PARTS = 7;

export type Outlet = 'children' | 'extra';

export interface Node {
  /** Never written, so that like tags are alike to the letter. */
  id: number;
  kind: 'element' | 'html' | 'call' | 'library' | 'shown' | 'hidden' | 'list' | 'outlet';
  /** Of an element, a component or an outlet. */
  name: string;
  label: string;
  children: Node[];
  /** What a call passes beside its children: a prop, a named slot or a snippet. */
  extra: Node[];
  /** The line breaks before it. */
  breaks: number;
  /** Whether its opening tag goes over several lines. */
  isSpread: boolean;
}

/** A component of the app, in a file of its own. It calls only later ones. */
export interface Part {
  name: string;
  flavour: (typeof FLAVOURS)[number];
  /** The element around its body. A wrapper has none. */
  root?: Node;
  body: Node[];
  linesAbove: number;
}

export type Tree = Part[];

export class Dice {
  readonly #seed: number;
  #rolls = 0;
  #ids = 0;

  constructor(seed: number) {
    this.#seed = seed;
  }

  below(limit: number): number {
    return digest(`${this.#seed} ${this.#rolls++}`).readUInt32BE() % limit;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)]!;
  }

  id(): number {
    return this.#ids++;
  }
}

export function randomTree(dice: Dice): Tree {
  const names = Array.from({ length: PARTS }, (_, index) => `Part${index}`);
  return names.map((name, index) => {
    const isWrapper = index % 3 === 2;
    const callees = names.slice(index + 1);
    const body = isWrapper ? [] : randomNodes(dice, callees, 1, 1);
    if (index === 0) body.push(...oneOfEach(dice, callees));
    for (const outlet of index ? ['children', 'extra'] : [])
      insert(dice, body, newNode(dice, 'outlet', outlet));
    const root = isWrapper ? undefined : newNode(dice, 'element', 'section');
    return { name, flavour: FLAVOURS[index % FLAVOURS.length]!, root, body, linesAbove: 0 };
  });
}

/** Chance alone would seldom give an app that uses every component. */
function oneOfEach(dice: Dice, callees: string[]): Node[] {
  const calls = callees.map((name) => ({
    ...newNode(dice, 'call', name),
    children: randomNodes(dice, callees, 0, 1),
    extra: [randomNode(dice, callees, 0)],
  }));
  const around = LIBRARY.map((name) => ({
    ...newNode(dice, 'library', name),
    children: calls.splice(dice.below(calls.length), 1),
  }));
  return [...around, ...calls];
}

function randomNodes(dice: Dice, callees: string[], depth: number, least = 0): Node[] {
  const count = depth < 0 ? 0 : least + dice.below(3);
  const nodes = Array.from({ length: count }, () => randomNode(dice, callees, depth));
  return nodes.flatMap((node) => (dice.below(4) ? node : [node, twinOf(dice, node)]));
}

export function randomNode(dice: Dice, callees: string[], depth: number): Node {
  const inner = () => randomNodes(dice, callees, depth - 1);
  const holding = (kind: Node['kind'], name = '', label = '') => ({
    ...newNode(dice, kind, name),
    label,
    children: inner(),
  });
  const roll = dice.below(12);
  if (roll < 3 && callees.length > 0)
    return { ...holding('call', dice.pick(callees)), extra: dice.below(2) ? inner() : [] };
  if (roll < 5) return holding('library', 'KitButton', dice.pick(LABELS));
  if (roll < 8 && depth > 0) {
    // Cloning is for a lone child.
    const children = randomNodes(dice, callees, depth - 1, 1).slice(0, dice.pick([1, 1, 3]));
    return { ...newNode(dice, 'library', dice.pick(LIBRARY.slice(1))), children };
  }
  if (roll < 10 && depth > 0) return holding(dice.pick(['shown', 'hidden', 'list', 'list']));
  if (dice.below(4) === 0) return newNode(dice, 'html', 'div');
  return holding('element', dice.pick(['div', 'article']), dice.pick(LABELS));
}

export function newNode(dice: Dice, kind: Node['kind'], name: string): Node {
  const layout = { breaks: dice.pick([0, 1, 1]), isSpread: dice.below(5) === 0 };
  return { id: dice.id(), kind, name, label: '', children: [], extra: [], ...layout };
}

export function twinOf(dice: Dice, node: Node): Node {
  const twins = (nodes: Node[]) => nodes.map((each) => twinOf(dice, each));
  return { ...node, id: dice.id(), children: twins(node.children), extra: twins(node.extra) };
}

/** Puts `node` anywhere in `nodes`, at any depth. */
export function insert(dice: Dice, nodes: Node[], node: Node): void {
  const list = dice.pick(listsIn(nodes));
  list.splice(dice.below(list.length + 1), 0, node);
}

/** `nodes`, and every list below them that takes content. */
export function listsIn(nodes: Node[]): Node[][] {
  const below = nodes.flatMap(({ kind, children, extra }) => [
    ...(kind === 'html' || kind === 'outlet' ? [] : listsIn(children)),
    ...(kind === 'call' ? listsIn(extra) : []),
  ]);
  return [nodes, ...below];
}

export const nodesIn = (nodes: Node[]): Node[] => listsIn(nodes).flat();

/** Whether each outlet stands once and in no list, since Angular projects content only once. */
export function hasSoundOutlets(tree: Tree): boolean {
  const outlets = (nodes: Node[]) => nodesIn(nodes).filter(({ kind }) => kind === 'outlet');
  return tree.every(
    ({ body }, index) =>
      outlets(body).length === (index ? 2 : 0) &&
      outlets(nodesIn(body).filter(({ kind }) => kind === 'list')).length === 0,
  );
}
