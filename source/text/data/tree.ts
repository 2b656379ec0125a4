import {
  constant,
  object,
  plainText,
  type Entry,
  type Expr,
  type Words,
} from '../../../shared-loc/flow/expr.ts';

/** Stands as the key of values whose entries are merged into the object. */
export const MERGE: Expr = constant('<<');

/** Builds objects and arrays from a parser's events. In an object, keys and values take turns. */
export class Tree {
  readonly tops: Expr[] = [];
  readonly #open: { parent: Expr; key?: Expr; writtenKey?: Words }[] = [];

  get wantsKey(): boolean {
    const last = this.#open.at(-1);
    return last?.parent.kind === 'object' && !last.key;
  }

  open(kind: 'object' | 'array'): Expr {
    const parent: Expr = kind === 'object' ? object() : { kind, items: [], isOrdered: true };
    this.add(parent);
    this.#open.push({ parent });
    return parent;
  }

  close(): void {
    const closed = this.#open.pop()?.parent;
    if (closed?.kind === 'object' && closed.entries.some(({ key }) => key === MERGE))
      closed.entries = merged(closed.entries);
  }

  /** @param written For a key. */
  add(value: Expr, written?: Words): void {
    const last = this.#open.at(-1);
    if (!last) return void this.tops.push(value);
    const { parent, key, writtenKey } = last;
    if (parent.kind === 'array') parent.items.push(value);
    if (parent.kind !== 'object') return;
    last.key = key ? undefined : value;
    last.writtenKey = written;
    if (key && plainText(key) !== undefined) parent.entries.push({ key, writtenKey, value });
  }
}

/** The object's own entries win wherever they stand, and then the first that is merged. */
function merged(entries: Entry[]): Entry[] {
  const sources = entries
    .filter(({ key }) => key === MERGE)
    .flatMap(({ value }) => (value.kind === 'array' ? value.items : [value]));
  const all = [
    ...sources.toReversed().flatMap((each) => (each.kind === 'object' ? each.entries : [])),
    ...entries,
  ].filter(({ key }) => key !== MERGE);
  return [...new Map(all.map((each) => [plainText(each.key), each])).values()];
}
