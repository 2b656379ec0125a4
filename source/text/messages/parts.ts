// What a message is made of in any syntax, and which texts it can therefore give.

import type { Words } from '../../../shared-loc/flow/expr.ts';
import { squeeze } from '../match.ts';

export type Part =
  | { kind: 'text'; text: string }
  /** A placeholder, which can give any text or none. */
  | { kind: 'hole' }
  | { kind: 'choice'; options: Part[][] }
  /** Another message, shown in this one. */
  | { kind: 'link'; key: string }
  | { kind: 'tag'; text: string; edge: 'open' | 'close' | 'both' };

export interface MessageSyntax {
  parse(message: string): Part[];
  /**
   * The message that shows `typed` as it is, but for the placeholders that `original` has too.
   * @param readsTags Whether the call makes elements of the tags in a message.
   */
  escape(typed: string, original: string, readsTags: boolean): string;
}

/** A part with no choice left in it. A text knows the message that it is written in. */
type Atom = Extract<Part, { kind: 'hole' | 'tag' }> | { kind: 'text'; text: string; by: Words };

/** The texts between a row of placeholders, and for each character the message that has it. */
type Run = { text: string; by: Words[] };
export type Shape = Run[];

export const HOLE = { kind: 'hole' } as const;
export const TAG = /<\/?[\p{L}\p{N}][\p{L}\p{N}_.-]*(?:\s[^<>]*)?\/?>/u;

const MOST_VARIANTS = 200;
const MOST_LINKS = 3;
const VOID_TAG = /\/>$|^<(?:br|hr|img|wbr)\b/;

export const text = (text: string): Part => ({ kind: 'text', text });

export function tag(text: string): Part {
  const edge = text.startsWith('</') ? 'close' : VOID_TAG.test(text) ? 'both' : 'open';
  return { kind: 'tag', text, edge };
}

/** @param linked The messages with a key. */
export function shapesOf(
  words: Words,
  syntax: MessageSyntax,
  linked: (key: string) => Words[],
): Shape[] {
  function variants(parts: Part[], by: Words, depth: number): Atom[][] {
    const waysOf = (part: Part): Atom[][] => {
      if (part.kind === 'choice') return part.options.flatMap((each) => variants(each, by, depth));
      if (part.kind !== 'link') return [[part.kind === 'text' ? { ...part, by } : part]];
      const inner = depth < MOST_LINKS ? linked(part.key) : [];
      const ways = inner.flatMap((each) => variants(syntax.parse(each.value), each, depth + 1));
      return ways.length > 0 ? ways : [[HOLE]];
    };
    return parts
      .map(waysOf)
      .reduce(
        (heads, tails) =>
          heads.flatMap((head) => tails.map((tail) => [...head, ...tail])).slice(0, MOST_VARIANTS),
        [[]],
      );
  }
  return variants(syntax.parse(words.value), words, 0)
    .flatMap((atoms) => viewsOf(atoms, words))
    .map(toShape)
    .filter(provesSomething);
}

/** A tag is shown as text, or not at all, or becomes an element that has its content to itself. */
function viewsOf(atoms: Atom[], by: Words): Atom[][] {
  if (!atoms.some(({ kind }) => kind === 'tag')) return [atoms];
  const outer: Atom[] = [];
  const [elements, open] = [[outer], [outer]];
  for (const atom of atoms) {
    if (atom.kind !== 'tag') open.at(-1)?.push(atom);
    else if (atom.edge === 'close' && open.length > 1) open.pop();
    else if (atom.edge === 'open') elements.push((open[open.length] = []));
  }
  return [
    ...elements,
    atoms.filter(({ kind }) => kind !== 'tag'),
    atoms.map((atom) => (atom.kind === 'tag' ? { kind: 'text', text: atom.text, by } : atom)),
  ];
}

function toShape(atoms: Atom[]): Shape {
  let run: Run = { text: '', by: [] };
  const shape = [run];
  for (const atom of atoms) {
    if (atom.kind === 'text') {
      const squeezed = squeeze(atom.text);
      run.text += squeezed;
      run.by = run.by.concat(Array<Words>(squeezed.length).fill(atom.by));
    } else shape.push((run = { text: '', by: [] }));
  }
  return shape;
}

/** Placeholders with nothing but punctuation between them fit almost any text. */
function provesSomething(shape: Shape): boolean {
  return shape.some((run) => (shape.length === 1 ? run.text : /[\p{L}\p{N}]/u.test(run.text)));
}

/** Where each run of a shape starts in a text without whitespace, if the shape gives that text. */
export function fit(shape: Shape, shown: string): number[] | undefined {
  const starts: number[] = [];
  let end = 0;
  for (const [index, { text }] of shape.entries()) {
    const isLast = index > 0 && index === shape.length - 1;
    const start = index === 0 ? 0 : isLast ? shown.length - text.length : shown.indexOf(text, end);
    if (start < end || !shown.startsWith(text, start)) return undefined;
    starts.push(start);
    end = start + text.length;
  }
  return end === shown.length ? starts : undefined;
}

/** The message that has the character at `at`. A placeholder's value has none. */
export function writerAt(shape: Shape, shown: string, at: number): Words | undefined {
  return fit(shape, shown)
    ?.map((start, index) => shape[index]?.by[at - start])
    .find(Boolean);
}
