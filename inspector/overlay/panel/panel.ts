import { encode } from '../../../shared-loc/browser/encode.ts';
import type { Location } from '../../../shared-loc/browser/location.ts';
import type { TagSource } from '../../../shared-loc/browser/protocol.ts';
import type { WrittenText } from '../../../shared-loc/browser/text.ts';
import { settingsFor } from '../../apps/owner.ts';
import { inspect } from '../../inspect.ts';
import { get, reasonOf } from '../../server.ts';
import type { Aim } from '../aim.ts';
import STYLES from '../controls.css' with { type: 'text' };
import { button, fill, h, insideMark, place, type Child } from '../dom.ts';
import { boxOf, track } from '../geometry.ts';
import type { Overlay } from '../overlay.ts';
import { placeLink } from '../place-link.ts';
import { findWords, wordsOf, type Words } from '../words.ts';
import { answerSection, tagSection } from './answer.ts';
import { componentsSection } from './components.ts';
import { copySection } from './copy.ts';
import { editSection } from './edit.ts';
import { noteSection } from './note.ts';
import type { Pinned } from './pinned.ts';
import { Position } from './position.ts';

const SECTIONS: ((pinned: Pinned) => Child)[] = [
  answerSection,
  editSection,
  tagSection,
  componentsSection,
  noteSection,
  copySection,
];
/** An answer that comes sooner is not worth a flash of an empty panel. */
const PATIENCE_MILLISECONDS = 100;
/** About a word's room around the pointer. */
const [NEAR_X, NEAR_Y] = [80, 16];

type Facts = Omit<Pinned, 'signal' | 'unfolded' | 'choose' | 'pin' | 'makeRoomFor' | 'close'>;

/** The details of one element, which stay when the pointer moves on. */
export class Panel {
  readonly #overlay: Overlay;
  readonly #element = h('div.card.panel', {
    role: 'dialog',
    tabIndex: -1,
    'aria-label': 'Element details',
  });
  readonly #picked = h('div.picked');
  readonly #position = new Position(this.#element);
  readonly #unfolded = new Set<string>();
  #showing: AbortController | undefined;

  constructor(overlay: Overlay) {
    this.#overlay = overlay;
    overlay.layer.adopt(STYLES);
  }

  get isOpen(): boolean {
    return this.#showing !== undefined;
  }

  /** @param words Those of `aim`, if they have been looked up already. */
  pin(element: Element, aim: Aim = { element }, words?: Words): Promise<void> {
    return this.#pin(aim, { words });
  }

  async #pin(aim: Aim, { words, stepped }: Partial<Facts>): Promise<void> {
    const signal = this.#begin();
    const timer = setTimeout(
      () => signal.aborted || this.#wait(aim, signal),
      PATIENCE_MILLISECONDS,
    );
    const facts = await this.#learn(aim, words).finally(() => clearTimeout(timer));
    if (!signal.aborted) this.#draw(aim, { ...facts, stepped });
  }

  close(): void {
    if (!this.#showing) return;
    this.#showing.abort();
    this.#showing = undefined;
    this.#position.forget();
    for (const part of [this.#picked, this.#element]) this.#overlay.layer.remove(part);
  }

  #begin(): AbortSignal {
    this.#showing?.abort();
    return (this.#showing = new AbortController()).signal;
  }

  async #learn(aim: Aim, known: Words | undefined): Promise<Facts> {
    const { settings } = this.#overlay;
    const words = known ?? findWords(wordsOf(aim), settings);
    const found = await inspect(aim.element, settings);
    const overlay = this.#overlay.withSettings(await settingsFor(found.loc, settings));
    const source = await readSource(found.loc, aim.element, overlay);
    return { element: aim.element, ...found, ...source, overlay, words: await words };
  }

  #wait(aim: Aim, signal: AbortSignal): void {
    const waiting = h('section.faint', {}, 'Reading the source…');
    this.#element.ariaBusy = 'true';
    this.#show(aim, [this.#header(aim.element), waiting], signal);
  }

  #draw(aim: Aim, facts: Facts): void {
    const pinned: Pinned = {
      ...facts,
      signal: this.#begin(),
      unfolded: this.#unfolded,
      choose: (written) => this.#choose(aim, facts, written),
      pin: (element, stepped) => void this.#pin({ element }, { stepped }),
      makeRoomFor: (part) => this.#position.makeRoomFor(part),
      close: () => this.close(),
    };
    const { element, loc, exact, overlay } = pinned;
    const tag = loc
      ? [insideMark(exact), placeLink(loc, 'Open the tag', overlay)]
      : h('span.faint', {}, 'no stamp');
    this.#element.ariaBusy = null;
    const sections = SECTIONS.map((section) => section(pinned));
    this.#show(aim, [this.#header(element, tag), sections], pinned.signal);
  }

  #choose(aim: Aim, facts: Facts, written: WrittenText): void {
    const words = facts.words && { ...facts.words, places: { ...facts.words.places, written } };
    this.#draw(aim, { ...facts, words });
  }

  #show(aim: Aim, content: Child, signal: AbortSignal): void {
    const { layer } = this.#overlay;
    const { element } = aim;
    layer.add(this.#picked);
    layer.add(this.#element);
    layer.focus.during(() => fill(this.#element, content));
    layer.focus.take(this.#element);
    this.#element.scrollTop = 0;
    const avoid = () => element.isConnected && this.#position.avoid(toKeepClear(aim));
    avoid();
    addEventListener('resize', avoid, { signal });
    const sizes = new ResizeObserver(() => this.#position.settle());
    sizes.observe(this.#element);
    signal.addEventListener('abort', () => sizes.disconnect());
    track(
      () => boxOf(element),
      (box) => place(this.#picked, box),
      signal,
    );
  }

  #header(element: Element, tag?: Child): HTMLElement {
    const header = h('header.row');
    return fill(
      header,
      h('span.tag', {}, element.localName),
      h('span.row.grow', {}, tag),
      this.#position.moveBy(header),
      button('✕', () => this.close(), { className: 'plain', 'aria-label': 'Close' }),
    );
  }
}

async function readSource(
  loc: Location | null,
  { localName: tag }: Element,
  { settings }: Overlay,
): Promise<Pick<Pinned, 'source' | 'sourceError'>> {
  try {
    const source = loc
      ? await get<TagSource>(settings, 'source', { loc: encode(loc), tag })
      : undefined;
    return { source, sourceError: undefined };
  } catch (error) {
    return { source: undefined, sourceError: reasonOf(error) };
  }
}

/** The element, and for one that fills the window, at least what is around the pointer. */
function toKeepClear({ element, point }: Aim): DOMRect[] {
  const box = boxOf(element);
  if (!point || element.ownerDocument !== document) return [box];
  return [box, new DOMRect(point.x - NEAR_X, point.y - NEAR_Y, 2 * NEAR_X, 2 * NEAR_Y)];
}
