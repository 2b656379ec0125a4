// Lays what a tag can show beside what the page does show, piece by piece. Whitespace is left out on
// both sides, since every compiler folds it in its own way.

import { member, type Markup } from '../../shared-loc/flow/expr.ts';
import type { Lookup, Thunk, Value } from './values.ts';

/** How many ways to read a text are kept, and how deep pieces nest. */
const MOST_READINGS = 200;
const MOST_DEPTH = 8;

/** A stretch of the text, and the words that it is. */
export interface Piece {
  start: number;
  end: number;
  value: Value;
}

/** A way to read the text up to `end`. */
interface Reading {
  end: number;
  pieces: Piece[];
  /** How many characters no written words explain. */
  unknown: number;
}

export function squeeze(text: string): string {
  return text.replace(/\s+/g, '');
}

export class Matcher {
  readonly #text: string;
  readonly #lookup: Lookup;
  readonly #trustsCalls: boolean;
  readonly #values = new Map<object, Map<object, Value[]>>();

  /** @param trustsCalls Whether a component among the children can be taken to show bare text. */
  constructor(text: string, lookup: Lookup, trustsCalls: boolean) {
    this.#text = squeeze(text);
    this.#lookup = lookup;
    this.#trustsCalls = trustsCalls;
  }

  /** The pieces of each reading that explains most of the text. */
  read(values: Value[]): Piece[][] {
    const whole = values
      .flatMap((value) => this.#readings(value, 0, 0))
      .filter(({ end, pieces }) => end === this.#text.length && pieces.length > 0);
    // What is only loosely possible must not push aside what is known to arrive.
    const firm = whole.filter(({ pieces }) => !pieces.some(({ value }) => value.isLoose));
    const least = Math.min(...firm.map(({ unknown }) => unknown));
    return whole.filter(({ unknown }) => unknown <= least).map(({ pieces }) => pieces);
  }

  #readings(value: Value, start: number, depth: number): Reading[] {
    const { expr, context } = value;
    const inner = (thunk: Thunk, from: number, isLoose = value.isLoose) =>
      depth === MOST_DEPTH
        ? []
        : this.#valuesOf(thunk).flatMap((each) =>
            this.#readings(
              { ...each, key: each.key ?? value.key, isLoose: isLoose || each.isLoose },
              from,
              depth + 1,
            ),
          );
    const empty = { end: start, pieces: [], unknown: 0 };
    switch (expr.kind) {
      case 'words':
        return this.#ends(value, start).map((end) => ({
          ...empty,
          end,
          pieces: end > start ? [{ start, end, value }] : [],
        }));
      case 'constant':
        return typeof expr.value === 'number' ? this.#anything(start) : [empty];
      case 'computed':
        return this.#anything(start);
      case 'array':
        return [empty, ...expr.items.flatMap((item) => inner({ expr: item, context }, start))];
      case 'function':
        return expr.returns.flatMap((each) => inner({ expr: each, context }, start));
      case 'markup':
        return expr.isElement ? [empty] : [empty, ...this.#called(expr, value, start, depth)];
      case 'join':
        return expr.parts.reduce<Reading[]>(
          (before, part) => {
            const from = (at: number): Reading[] => [
              ...inner({ expr: part, context }, at),
              // An expression can give nothing.
              ...(part.kind === 'words' ? [] : [{ ...empty, end: at }]),
            ];
            return extend(before, from);
          },
          [empty],
        );
      default:
        return [empty];
    }
  }

  /** A component can show its content without an element around it. */
  #called(tag: Markup, { context, isLoose }: Value, start: number, depth: number): Reading[] {
    if (depth >= MOST_DEPTH) return [];
    const values = this.#valuesOf({ expr: contentOf(tag), context }).map((each) => ({
      ...each,
      isLoose: each.isLoose || !this.#trustsCalls,
    }));
    return values
      .filter(({ expr }) => expr.kind !== 'computed')
      .flatMap((each) =>
        this.#readings({ ...each, isLoose: isLoose || each.isLoose }, start, depth + 1),
      );
  }

  #ends({ expr, message }: Value, start: number): number[] {
    const text = this.#text;
    if (message)
      return endsFrom(start + 1, text.length).filter((end) =>
        message.shows(text.slice(start, end)),
      );
    const written = expr.kind === 'words' ? squeeze(expr.value) : '';
    return text.startsWith(written, start) ? [start + written.length] : [];
  }

  #anything(start: number): Reading[] {
    return endsFrom(start, this.#text.length).map((end) => ({
      end,
      pieces: [],
      unknown: end - start,
    }));
  }

  #valuesOf(thunk: Thunk): Value[] {
    const byContext = this.#values.get(thunk.expr) ?? new Map<object, Value[]>();
    this.#values.set(thunk.expr, byContext);
    if (!byContext.has(thunk.context))
      byContext.set(thunk.context, distinct(this.#lookup.values(thunk)));
    return byContext.get(thunk.context) as Value[];
  }
}

const contents = new WeakMap<Markup, Thunk['expr']>();

/** The same expression each time, so that its values are found once. */
function contentOf(tag: Markup): Thunk['expr'] {
  if (!contents.has(tag)) contents.set(tag, member(tag.props, 'children'));
  return contents.get(tag) as Thunk['expr'];
}

function endsFrom(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

/** Each of `before` with each way to go on, keeping for every end only those that explain most. */
function extend(before: Reading[], from: (at: number) => Reading[]): Reading[] {
  const next = new Map([...new Set(before.map(({ end }) => end))].map((at) => [at, from(at)]));
  const byEnd = new Map<number, Reading[]>();
  for (const head of before) {
    for (const tail of next.get(head.end) ?? []) {
      const unknown = head.unknown + tail.unknown;
      const kept = byEnd.get(tail.end) ?? [];
      const pieces = [...head.pieces, ...tail.pieces];
      const isFirm = (reading: Pick<Reading, 'pieces'>) =>
        !reading.pieces.some(({ value }) => value.isLoose);
      const isKnown = (each: Reading) => each.unknown === unknown && isSame(each.pieces, pieces);
      if (
        kept.length === MOST_READINGS ||
        kept.some((each) => (each.unknown < unknown && isFirm(each)) || isKnown(each))
      )
        continue;
      const left = isFirm({ pieces }) ? kept.filter((each) => each.unknown <= unknown) : kept;
      byEnd.set(tail.end, [...left, { end: tail.end, pieces, unknown }]);
    }
  }
  return [...byEnd.values()].flat();
}

function isSame(one: Piece[], other: Piece[]): boolean {
  const isAlike = ({ start, value }: Piece, index: number) =>
    start === other[index]?.start &&
    value.expr === other[index].value.expr &&
    value.isLoose === other[index].value.isLoose;
  return one.length === other.length && one.every(isAlike);
}

/** One of each, and the firm one where an expression arrives both ways. */
export function distinct(values: Value[]): Value[] {
  const byExpr = new Map<unknown, Value>();
  for (const value of values) {
    // What holds other expressions can mean other things in each context.
    const id = value.expr.kind === 'words' || value.expr.kind === 'computed' ? value.expr : value;
    if (byExpr.get(id)?.isLoose !== false && (!byExpr.has(id) || !value.isLoose))
      byExpr.set(id, { ...value, isLoose: !!value.isLoose });
  }
  return [...byExpr.values()];
}
