// Walks the objects of a catalogue. One can have thousands of keys, too many for the tracer's steps.

import { plainText, type Words } from '../../../shared-loc/flow/expr.ts';
import type { Lookup, Thunk, Value } from '../values.ts';
import type { Key } from './keys.ts';

const MOST_DEPTH = 12;

export interface Leaf {
  words: Words;
  key: string;
}

export function valuesOf(thunk: Thunk, lookup: Lookup): Value[] {
  const isPlain = /^(?:words|object|array)$/.test(thunk.expr.kind);
  return isPlain ? [thunk] : lookup.values(thunk).filter(({ isLoose }) => !isLoose);
}

/** An object's properties or a list's items, less those that a later one hides. */
export function childrenOf(
  thunk: Thunk,
  lookup: Lookup,
  isWanted: (name: string) => boolean = () => true,
  depth = 0,
): [string, Thunk][] {
  return valuesOf(thunk, lookup).flatMap(({ expr, context }) => {
    const found = new Map<string, Thunk>();
    const add = (name: string | undefined, child: Thunk) =>
      name !== undefined && isWanted(name) && found.set(name, child);
    if (expr.kind === 'array')
      expr.items.forEach((item, index) => add(String(index), { expr: item, context }));
    for (const { key, value } of expr.kind === 'object' ? expr.entries : []) {
      const child = { expr: value, context };
      if (key)
        add(plainText(key) ?? plainText(valuesOf({ expr: key, context }, lookup)[0]?.expr), child);
      else if (depth < MOST_DEPTH)
        for (const each of childrenOf(child, lookup, isWanted, depth + 1)) add(...each);
    }
    return [...found];
  });
}

export function childOf(thunk: Thunk, name: string, lookup: Lookup): Thunk[] {
  return childrenOf(thunk, lookup, (each) => each === name).map(([, child]) => child);
}

/** The strings whose names, with dots between them, make a key. So keys can be flat or nested. */
export function leavesAt(root: Thunk, { start, rest }: Key, lookup: Lookup): Leaf[] {
  function search(node: Thunk, path: string, depth: number): Leaf[] {
    const left = start.slice(path.length);
    const leadsOn = (name: string) =>
      left.length > name.length
        ? left[name.length] === '.' && left.startsWith(name)
        : rest
          ? name.startsWith(left)
          : name === left;
    return childrenOf(node, lookup, leadsOn).flatMap(([name, child]) => {
      const key = path + name;
      const isMeant = rest
        ? key.startsWith(start) && rest.test(key.slice(start.length))
        : key === start;
      return valuesOf(child, lookup).flatMap((value): Leaf[] => {
        if (value.expr.kind === 'words') return isMeant ? [{ words: value.expr, key }] : [];
        return depth < MOST_DEPTH && (rest || !isMeant) ? search(value, `${key}.`, depth + 1) : [];
      });
    });
  }
  return search(root, '', 0);
}
