// A random app and the edits that follow, each of which changes what the page must show.

import { EDITS, type Edit } from './edits.ts';
import { lineOf, render, type Expected } from './expected.ts';
import { Dice, hasSoundOutlets, LIBRARY, randomTree, type Tree } from './tree.ts';
import { writeTree, type Writer } from './write.ts';

export interface Stage {
  tree: Tree;
  files: Record<string, string>;
  elements: Expected[];
}

export interface Step extends Stage {
  edit: Edit;
  /** The name of the edited part. */
  part: string;
}

const MOST_ELEMENTS = 250;
const TRIES = 5000;
const KINDS = ['element', 'html', 'shown', 'list', 'children', 'extra', ...LIBRARY];

export function storyOf(seed: number, length: number, writer: Writer): [Stage, ...Step[]] {
  const dice = new Dice(seed);
  const first = until('a tree with every kind of node', () => {
    const stage = stageOf(randomTree(dice), writer);
    return stage && showsEverything(stage) ? stage : undefined;
  });
  const steps: Step[] = [];
  for (let index = 0; index < length; index++) {
    const edit = EDITS[index % EDITS.length]!;
    steps.push(until(edit.name, () => stepFrom(steps.at(-1) ?? first, edit, dice, writer)));
  }
  return [first, ...steps];
}

function stepFrom(before: Stage, edit: Edit, dice: Dice, writer: Writer): Step | undefined {
  const tree = structuredClone(before.tree);
  const index = dice.below(tree.length);
  const [part, ...callees] = tree.slice(index).map(({ name }) => name);
  edit.apply(dice, tree[index]!, callees);
  const stage = stageOf(tree, writer);
  const shown = ({ elements }: Stage) => elements.map(lineOf).sort().join();
  const isNews = stage && shown(stage) !== shown(before) && showsEverything(stage);
  return isNews ? { ...stage, edit, part: part! } : undefined;
}

function stageOf(tree: Tree, writer: Writer): Stage | undefined {
  if (!hasSoundOutlets(tree)) return undefined;
  const { files, places } = writeTree(tree, writer);
  const elements = render(tree, places, writer.hasPortals);
  return elements.length <= MOST_ELEMENTS ? { tree, files, elements } : undefined;
}

function showsEverything({ tree, elements }: Stage): boolean {
  const shown = new Set(elements.flatMap(({ via, within }) => [...via, ...within]));
  return [...KINDS, ...tree.map(({ name }) => name)].every((each) => shown.has(each));
}

function until<T>(wanted: string, attempt: () => T | undefined): T {
  for (let tries = 0; tries < TRIES; tries++) {
    const found = attempt();
    if (found) return found;
  }
  throw new Error(`This seed gives no case of ${wanted}. Try another.`);
}
