// Finds the written tags again in the page that a host has made: with placeholders filled in, and
// with what plugins have added, wrapped or dropped. A tag with no sure match is left out.

import { groupBy } from '../../shared-loc/groups.ts';
import { countUpTo } from '../../shared-loc/positions.ts';
import type { Range } from '../../shared-loc/tag.ts';
import type { HtmlTag } from '../parse.ts';
import { findPlaceholders, isStatement } from '../placeholders.ts';
import { ANYTHING, fits, gapsAround, Shapes } from './shapes.ts';

export interface Page {
  code: string;
  tags: HtmlTag[];
}

/** The children of a written tag and of its match, as far as they have no match yet. */
interface Siblings {
  written: Set<HtmlTag>;
  served: Set<HtmlTag>;
}

export const isFrame = ({ name }: HtmlTag) => /^(?:html|head|body)$/i.test(name);
const nameOf = ({ name }: HtmlTag) => name.toLowerCase();

/** For each tag of `served` that is known to come from one of `written`, that one. */
export function pairTags(written: Page, served: Page): Map<HtmlTag, HtmlTag> {
  return new Pairing(written, served).pairs;
}

class Pairing {
  readonly pairs = new Map<HtmlTag, HtmlTag>();
  readonly #code: string;
  readonly #holes: Range[];
  readonly #holeStarts: number[];
  readonly #lastStatement: number;
  readonly #written: Shapes;
  readonly #served: Shapes;

  constructor(written: Page, served: Page) {
    this.#code = written.code;
    this.#holes = findPlaceholders(written.code);
    this.#holeStarts = this.#holes.map(({ start }) => start);
    this.#lastStatement = this.#holes.findLast((hole) => this.#steers(hole))?.start ?? -1;
    this.#written = new Shapes(written.code, written.tags, this.#holes);
    this.#served = new Shapes(served.code, served.tags, []);

    // Hosts add these where they are missing, so what is in them counts as the top of the page.
    for (const tag of written.tags.filter(isFrame)) {
      const match = served.tags.find((each) => nameOf(each) === nameOf(tag));
      const isOnlyOne = written.code.split(new RegExp(`<${tag.name}[\\s>]`, 'i')).length === 2;
      if (match && isOnlyOne) this.pairs.set(match, tag);
    }
    const top = topOf(this.#written);
    this.#pairAll(top, topOf(this.#served), gapsAround(top, 0, written.code.length), true);
  }

  /** @param gaps What stands around the written tags. */
  #pairAll(written: HtmlTag[], served: HtmlTag[], gaps: Range[], isTop = false): void {
    const holes = gaps.flatMap((gap) => this.#holesIn(gap));
    const firstStatement = holes.find((hole) => this.#steers(hole))?.start ?? Infinity;
    // A loop or a condition may repeat or drop such a tag, so counting says nothing of it.
    const isSteered = ({ start }: HtmlTag) => firstStatement < start && start < this.#lastStatement;
    const left = {
      written: new Set(written.filter((tag) => !isSteered(tag))),
      served: new Set(served),
    };
    this.#pairAlike(left, 'whole');
    this.#pairAlike(left, 'own');
    this.#pairChanged(left, written, served);
    // A placeholder can put out tags, and plugins add theirs at the top.
    const mayHaveStrangers = isTop || holes.some((hole) => !this.#steers(hole));
    this.#pairSteered(left, written.filter(isSteered), mayHaveStrangers);
    this.#pairWrapped(left);
  }

  /** The nth of a shape is the nth, if there are as many of it as were written. */
  #pairAlike(left: Siblings, shape: 'whole' | 'own'): void {
    if (left.written.size === 0) return;
    const served = groupBy(left.served, this.#served[shape]);
    const groups = [...groupBy(left.written, this.#written[shape])];
    for (const [key, tags] of groups) this.#pairInOrder(left, tags, served.get(key) ?? []);
    if (shape === 'whole') return;
    for (const [key, tags] of groups.filter(([key]) => key.includes(ANYTHING)))
      this.#pairInOrder(left, tags, fitting(key, served, left));
  }

  /** A plugin can change a tag's text or attributes. It keeps its name, its ID, its class and its place. */
  #pairChanged(left: Siblings, written: HtmlTag[], served: HtmlTag[]): void {
    if (left.written.size === 0) return;
    const paired = new Set(served.map((tag) => this.pairs.get(tag)));
    const expected = lastBefore(written, (tag) => (paired.has(tag) ? tag : undefined));
    const actual = lastBefore(served, (tag) => this.pairs.get(tag));
    const named = groupBy(left.served, this.#served.named);
    for (const [key, tags] of groupBy(left.written, this.#written.named)) {
      const matches = fitting(key, named, left);
      if (tags.every((tag, index) => expected.get(tag) === actual.get(matches[index])))
        this.#pairInOrder(left, tags, matches);
    }
  }

  /** @param mayHaveStrangers Whether tags can stand here that were not written here. */
  #pairSteered(left: Siblings, steered: HtmlTag[], mayHaveStrangers: boolean): void {
    if (steered.length === 0) return;
    const shapes = steered.map((tag) => ({ tag, key: this.#written.own(tag) }));
    const missingNames = new Set([...left.written].map(nameOf));
    for (const served of [...left.served]) {
      const shape = this.#served.own(served);
      const [only, rival] = shapes.filter(({ key }) => fits(key, shape));
      if (!only || rival || missingNames.has(nameOf(served))) continue;
      const isVague = only.key.replaceAll(ANYTHING, '') === `<${nameOf(served)} >`;
      if (!isVague || !mayHaveStrangers) this.#pair(left, only.tag, served);
    }
  }

  /** A plugin can put a tag of its own around written ones. */
  #pairWrapped({ written, served }: Siblings): void {
    if (written.size === 0) return;
    const named = [...new Set([...served].map(this.#served.named))];
    const isGone = (key: string) => !named.some((each) => fits(key, each));
    const deeper = {
      written: new Set([...written].filter((tag) => isGone(this.#written.named(tag)))),
      served: new Set([...served].flatMap((tag) => this.#served.childrenOf(tag))),
    };
    if (deeper.served.size === 0) return;
    this.#pairAlike(deeper, 'whole');
    this.#pairAlike(deeper, 'own');
    this.#pairWrapped(deeper);
  }

  /** Of a plain `<div>` in a plain `<div>`, either can be the one that was added. */
  #mayWrap(served: HtmlTag, written: HtmlTag): boolean {
    const holdsItsLike = (shapes: Shapes, tag: HtmlTag) =>
      shapes
        .childrenOf(tag)
        .some((each) => each.name === tag.name && shapes.named(each) === shapes.named(tag));
    return holdsItsLike(this.#served, served) && !holdsItsLike(this.#written, written);
  }

  #pairInOrder(left: Siblings, written: HtmlTag[], served: HtmlTag[]): void {
    if (written.length !== served.length) return;
    written.forEach((tag, index) => this.#pair(left, tag, served[index] as HtmlTag));
  }

  #pair(left: Siblings, written: HtmlTag, served: HtmlTag): void {
    left.written.delete(written);
    left.served.delete(served);
    if (!this.#mayWrap(served, written)) this.pairs.set(served, written);
    const children = this.#written.childrenOf(written);
    if (children.length > 0)
      this.#pairAll(children, this.#served.childrenOf(served), this.#written.gapsIn(written));
  }

  #holesIn({ start, end }: Range): Range[] {
    const upTo = (offset: number) => countUpTo(this.#holeStarts, offset - 1);
    return this.#holes.slice(upTo(start), upTo(end));
  }

  #steers({ start, end }: Range): boolean {
    return isStatement(this.#code.slice(start, end));
  }
}

function topOf(shapes: Shapes, parent?: HtmlTag): HtmlTag[] {
  return shapes.childrenOf(parent).flatMap((tag) => (isFrame(tag) ? topOf(shapes, tag) : tag));
}

/** The served tags without a match whose shape fits `key`, in source order. */
function fitting(key: string, byShape: Map<string, HtmlTag[]>, left: Siblings): HtmlTag[] {
  const found = key.includes(ANYTHING)
    ? [...byShape].flatMap(([shape, tags]) => (fits(key, shape) ? tags : []))
    : (byShape.get(key) ?? []);
  return found.filter((tag) => left.served.has(tag)).sort((a, b) => a.start - b.start);
}

/** For each tag, the last thing that `pick` gave for one before it. */
function lastBefore(tags: HtmlTag[], pick: (tag: HtmlTag) => HtmlTag | undefined) {
  const found = new Map<HtmlTag | undefined, HtmlTag | undefined>();
  let last: HtmlTag | undefined;
  for (const tag of tags) {
    found.set(tag, last);
    last = pick(tag) ?? last;
  }
  return found;
}
