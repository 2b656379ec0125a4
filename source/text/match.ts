// Lays what a tag can show beside what the page does show, piece by piece. Whitespace is left out on
// both sides, since every compiler folds it in its own way.

import { member, type Expr, type Markup } from '../../shared-loc/flow/expr.ts';
import { typesetPattern } from './typeset.ts';
import type { Lookup, Thunk, Value } from './values.ts';

/** How many ways to read a text are kept, and how deep pieces nest. */
const MOST_READINGS = 200;
const MOST_DEPTH = 8;
/** A message is tried on every stretch of a text that is no longer than this. */
const LONGEST_SEARCHED = 150;

/** A stretch of the text, and the words that it is. */
export interface Piece {
  start: number;
  end: number;
  value: Value;
}

/** A way to read the text up to `end`. */
interface Reading {
  end: number;
  pieces: (Piece & { hasRival: boolean })[];
  /** How many characters no written words explain. */
  unknown: number;
  /** Whether something computed comes last, so that what follows can begin anywhere further on. */
  isOpen: boolean;
}

/** A value on the way down. It has a rival if something computed can stand in its place. */
type Part = Value & { hasRival?: boolean };

const START: Reading = { end: 0, pieces: [], unknown: 0, isOpen: false };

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
    const { length } = this.#text;
    const whole = values
      .flatMap((value) => this.#after([START], value, 0))
      .filter(({ end, isOpen, pieces }) => (isOpen || end === length) && pieces.length > 0)
      .map((reading) =>
        withDoubts({ ...reading, unknown: reading.unknown + length - reading.end }),
      );
    // What is only loosely possible must not push aside what is known to arrive.
    const least = Math.min(...whole.filter(isFirm).map(({ unknown }) => unknown));
    return whole.filter(({ unknown }) => unknown <= least).map(({ pieces }) => pieces);
  }

  /** What the elements show that these values make without a stamp, and inside none that has one. */
  inRawElements(values: Value[], depth = 0): Value[] {
    if (depth === MOST_DEPTH) return [];
    return values.flatMap((value) => {
      const { expr, context, isLoose } = value;
      if (isLoose) return [];
      const of = (inner: Expr) => this.#valuesOf({ expr: inner, context });
      if (expr.kind !== 'markup') return this.inRawElements(partsOf(expr).flatMap(of), depth + 1);
      if (expr.isRaw) return of(member(expr.props, 'children'));
      return expr.isElement ? [] : this.inRawElements(this.#shownBy(expr, value), depth + 1);
    });
  }

  /** Each way in which a value can go on from one of `before`. */
  #after(before: Reading[], part: Part, depth: number): Reading[] {
    const { expr, context } = part;
    const afterAny = (from: Reading[], inner: Expr, more?: Partial<Part>) =>
      this.#afterAny(from, this.#valuesOf({ expr: inner, context }), { ...part, ...more }, depth);
    const opened = () => before.map((reading) => ({ ...reading, isOpen: true }));
    switch (expr.kind) {
      case 'words':
        return before.flatMap((reading) => this.#afterWords(reading, part));
      case 'constant':
        return typeof expr.value === 'number' ? opened() : before;
      case 'computed':
        return opened();
      case 'array':
        return [...before, ...expr.items.flatMap((item) => afterAny(before, item))];
      case 'function':
        return expr.returns.flatMap((each) => afterAny(before, each));
      case 'markup': {
        if (expr.isElement) return before;
        // A component can show words without an element around them.
        const shown = this.#shownBy(expr, part).filter(isKnown);
        const isLoose = part.isLoose || !this.#trustsCalls;
        return [...before, ...this.#afterAny(before, shown, { ...part, isLoose }, depth)];
      }
      case 'join':
        return expr.parts.reduce(
          // An expression can give nothing.
          (from, each) => best([...afterAny(from, each), ...(each.kind === 'words' ? [] : from)]),
          before,
        );
      default:
        return before;
    }
  }

  #afterAny(before: Reading[], values: Value[], outer: Part, depth: number): Reading[] {
    if (depth === MOST_DEPTH || before.length === 0) return [];
    const hasRival = outer.hasRival || !values.every(isKnown);
    return values.flatMap((each) => {
      const part = {
        ...outer,
        message: undefined,
        ...each,
        key: each.key ?? outer.key,
        isLoose: outer.isLoose || each.isLoose,
      };
      // A join's own words are there whatever else it gives.
      return this.#after(
        before,
        { ...part, hasRival: hasRival && each.expr.kind !== 'join' },
        depth + 1,
      );
    });
  }

  /** A call's content, and what its component gives where that is the user's. */
  #shownBy(tag: Markup, { context, isSearched }: Part): Value[] {
    if (!contents.has(tag)) contents.set(tag, member(tag.props, 'children'));
    const content = this.#valuesOf({ expr: contents.get(tag) as Expr, context });
    if (!tag.type || isSearched) return content;
    const call = [{ args: [{ expr: tag.props, context }] }];
    const made = this.#valuesOf({ expr: tag.type, context })
      .filter(({ expr }) => expr.kind === 'function')
      .flatMap((component) => this.#lookup.values(component, call));
    return distinct([...content, ...made]);
  }

  #afterWords(before: Reading, { hasRival = false, ...value }: Part): Reading[] {
    const written = value.expr.kind === 'words' ? squeeze(value.expr.value) : '';
    if (!written) return [before];
    return this.#stretches(before, written, value).map(([start, end]) => ({
      end,
      pieces: [...before.pieces, { start, end, value, hasRival: hasRival && !value.message }],
      unknown: before.unknown + start - before.end,
      isOpen: false,
    }));
  }

  #stretches({ end: from, isOpen }: Reading, written: string, { message, expr }: Value): Stretch[] {
    const text = this.#text;
    const isSearched = isOpen && (!message || text.length <= LONGEST_SEARCHED);
    const typeset = expr.kind === 'words' && expr.mayBeTypeset && typesetPattern(written);
    return range(from, isSearched ? text.length - 1 : from).flatMap((start): Stretch[] => {
      if (typeset) {
        typeset.lastIndex = start;
        return typeset.test(text) ? [[start, typeset.lastIndex]] : [];
      }
      if (!message) return text.startsWith(written, start) ? [[start, start + written.length]] : [];
      const ends = range(start + 1, text.length);
      return ends.filter((end) => message.shows(text.slice(start, end))).map((end) => [start, end]);
    });
  }

  #valuesOf(thunk: Thunk): Value[] {
    const byContext = this.#values.get(thunk.expr) ?? new Map<object, Value[]>();
    this.#values.set(thunk.expr, byContext);
    if (!byContext.has(thunk.context))
      byContext.set(thunk.context, distinct(this.#lookup.values(thunk)));
    return byContext.get(thunk.context) as Value[];
  }
}

type Stretch = [start: number, end: number];

/** The same expression each time, so that its values are found once. */
const contents = new WeakMap<Markup, Expr>();

export function partsOf(expr: Value['expr']): Expr[] {
  if (expr.kind === 'join') return expr.parts;
  if (expr.kind === 'array') return expr.items;
  return expr.kind === 'function' ? expr.returns : [];
}

function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

const isKnown = ({ expr }: Value) => expr.kind !== 'computed';
const isFirm = ({ pieces }: Reading) => !pieces.some(({ value }) => value.isLoose);

/** "New" in "New Jersey" proves nothing, if all of that can have come from a back end. */
function withDoubts(reading: Reading): Reading {
  const pieces = reading.pieces.map((piece) =>
    piece.hasRival && reading.unknown > 0
      ? { ...piece, value: { ...piece.value, isLoose: true } }
      : piece,
  );
  return { ...reading, pieces };
}

/** Of the readings that end alike, those that explain most, each once. */
function best(readings: Reading[]): Reading[] {
  const alike = new Map<number, Reading[]>();
  for (const reading of readings.toSorted((a, b) => a.unknown - b.unknown)) {
    const ending = reading.end * 2 + Number(reading.isOpen);
    const kept = alike.get(ending) ?? [];
    const isNeeded = (each: Reading) =>
      each.unknown < reading.unknown ? !isFirm(each) : !isSame(each.pieces, reading.pieces);
    if (kept.length < MOST_READINGS && kept.every(isNeeded)) alike.set(ending, [...kept, reading]);
  }
  return [...alike.values()].flat();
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
