import { inspect } from '../inspect.ts';
import { fill, h, insideMark, place, showLocation } from './dom.ts';
import { floatBeside } from './float.ts';
import { boxOf, track } from './geometry.ts';
import { glance, type Glance } from './glance.ts';
import type { Overlay } from './overlay.ts';

/** What the page cannot tell by itself takes a request, which a pointer that only passes by is not worth. */
const DWELL_MILLISECONDS = 40;

/** The box and label on the element under the pointer. */
export class Highlight {
  element: Element | undefined;
  readonly #overlay: Overlay;
  readonly #box = h('div.box');
  readonly #label = h('div.card.label', { role: 'status' });
  #timer = 0;
  #tracking: AbortController | undefined;

  constructor(overlay: Overlay) {
    this.#overlay = overlay;
  }

  show(element: Element | undefined): void {
    if (element === this.element) return;
    const { layer, settings } = this.#overlay;
    this.element = element;
    clearTimeout(this.#timer);
    this.#tracking?.abort();
    for (const part of [this.#box, this.#label]) layer[element ? 'add' : 'remove'](part);
    if (!element) return;
    this.#describe(element, glance(element, settings));
    this.#tracking = new AbortController();
    track(
      () => boxOf(element),
      () => this.follow(),
      this.#tracking.signal,
    );
    this.#timer = window.setTimeout(async () => {
      const { loc, exact, chain } = await inspect(element, settings);
      if (element === this.element) this.#describe(element, { loc, exact, name: chain[0]?.name });
    }, DWELL_MILLISECONDS);
  }

  /** Puts the box and the label where the element is now. */
  follow(): void {
    if (!this.element) return;
    // An element that the app has removed has no place.
    for (const { style } of [this.#box, this.#label])
      style.visibility = this.element.isConnected ? '' : 'hidden';
    place(this.#box, boxOf(this.element));
    floatBeside(this.#label, this.element, ['top', 'bottom']);
  }

  #describe(element: Element, { loc, exact, name }: Glance): void {
    const { width, height } = element.getBoundingClientRect();
    fill(
      this.#label,
      h(
        'div.row',
        {},
        h('span.tag', {}, element.localName),
        name && h('span.name', {}, name),
        h('span.faint', {}, `${Math.round(width)} × ${Math.round(height)}`),
      ),
      loc && h('div.mono', {}, insideMark(exact), showLocation(loc)),
    );
    this.follow();
  }
}
