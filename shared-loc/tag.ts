import type { Position } from './positions.ts';

/** Offsets in UTF-16 units; `end` is exclusive. */
export interface Range {
  start: number;
  end: number;
}

export interface Attribute extends Range {
  /** The attribute that it sets, without a binding's marks: `class` for Vue's `:class`. */
  name: string;
}

/** Where a tag stands in the JSX expression that holds it. */
export interface Call {
  /** The expression. It is one object for all its tags. */
  root: Range;
  /** For each step down from there, how many children there are, and which to take. */
  way: number[];
}

/** One tag in any language. The range runs from its `<`, or its first mark, to its very end. */
export interface Tag extends Range {
  /** As written. */
  name: string;
  /**
   * - `element` renders a DOM element.
   * - `component` is a JSX component, which takes a stamp as a prop if the user asks for that.
   * - `other` never takes a stamp: fragments, wrappers, other components, non-DOM renderers' tags.
   */
  kind: 'element' | 'component' | 'other';
  /** Without spreads. */
  attributes: Attribute[];
  /** After the last attribute or spread, where a stamp wins over what a spread brings in. */
  insertAt: number;
  /** What to put around an inserted value, where `"` would end the string that the tag is in. */
  quote?: "'";
  parent?: Tag;
  /** Something reads it as a value, which a stamp would change. */
  isData?: true;
  /** It starts where the next tag does, as a list with its first item, and that one is likelier meant. */
  yieldsPlace?: true;
  /** The framework keeps no record of this call, so it doesn't count among those of its name. */
  isUntracked?: boolean;
  /** JSX only: how a component's site can be recorded, if that was asked for. */
  call?: Call | 'hook';
  /** Vue only: the names of its directives, such as `v-translate`. */
  directives?: string[];
  /** Vue only: `<script setup>` has a component of this name. */
  isImported?: boolean;
}

/** A reader's word that it cannot parse a file. The file then goes on unchanged. */
export class Unreadable extends Error {
  position: Position;

  constructor(cause: string, position: Position = { line: 1, column: 1 }) {
    super(cause);
    this.position = position;
  }
}

/** Sorts the tags into source order and sets each one's `parent`. */
export function nest<T extends Tag>(tags: T[]): T[] {
  tags.sort((a, b) => a.start - b.start);
  let open: Tag | undefined;
  for (const tag of tags) {
    while (open && open.end <= tag.start) open = open.parent;
    tag.parent = open;
    open = tag;
  }
  return tags;
}

export function findAttribute(tag: Tag, name: string): Attribute | undefined {
  return tag.attributes.find(
    (each) => each.name.length === name.length && each.name.toLowerCase() === name,
  );
}

export function findClassAttribute(tag: Tag): Attribute | undefined {
  return findAttribute(tag, 'class') ?? findAttribute(tag, 'classname');
}
