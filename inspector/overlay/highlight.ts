import type { TextPlaces } from '../../shared-loc/browser/text.ts';
import { inspect } from '../inspect.ts';
import { isOnWords, type Aim } from './aim.ts';
import { fill, h, insideMark, place, showLocation, type Child } from './dom.ts';
import { floatOver } from './float.ts';
import { boxOf, track } from './geometry.ts';
import { glance, type Glance } from './glance.ts';
import type { Overlay } from './overlay.ts';

/** What the page cannot tell by itself takes a request, which a pointer that only passes by is not worth. */
const DWELL_MILLISECONDS = 40;

/** The box and label on the element under the pointer. The label says what a click would open. */
export class Highlight {
  aim: Aim | undefined;
  readonly #overlay: Overlay;
  readonly #tagKey: string | undefined;
  readonly #box = h('div.box');
  readonly #label = h('div.card.label', { role: 'status' });
  #tag: Glance | undefined;
  #words: TextPlaces | 'pending' | undefined;
  /** Which of the element's words were last asked about. */
  #question: { key: string } | undefined;
  #wantsTag = false;
  #tagTimer = 0;
  #wordsTimer = 0;
  #tracking: AbortController | undefined;

  /** @param tagKey Leads to the tag when the pointer is on words. Without one, all clicks do. */
  constructor(overlay: Overlay, tagKey: string | undefined) {
    this.#overlay = overlay;
    this.#tagKey = tagKey;
  }

  get wantsTag(): boolean {
    return this.#wantsTag;
  }

  set wantsTag(wants: boolean) {
    if (wants === this.#wantsTag) return;
    this.#wantsTag = wants;
    this.#describe();
  }

  show(aim: Aim | undefined): void {
    const before = this.aim;
    this.aim = aim;
    const isOther = aim?.element !== before?.element;
    if (isOther) this.#showElement(aim?.element);
    if (isOther || aim?.node !== before?.node) {
      this.#question = undefined;
      this.#words = this.#tagKey && aim?.node ? 'pending' : undefined;
      this.#describe();
    }
    clearTimeout(this.#wordsTimer);
    if (aim && this.#tagKey && isOnWords(aim))
      this.#wordsTimer = window.setTimeout(() => this.#askForWords(aim), DWELL_MILLISECONDS);
  }

  #showElement(element: Element | undefined): void {
    const { layer, settings } = this.#overlay;
    clearTimeout(this.#tagTimer);
    this.#tracking?.abort();
    for (const part of [this.#box, this.#label]) layer[element ? 'add' : 'remove'](part);
    if (!element) return;
    this.#tag = glance(element, settings);
    this.#tracking = new AbortController();
    track(
      () => boxOf(element),
      () => this.#follow(element),
      this.#tracking.signal,
    );
    this.#tagTimer = window.setTimeout(async () => {
      const { loc, exact, chain } = await inspect(element, settings);
      if (element !== this.aim?.element) return;
      this.#tag = { loc, exact, name: chain[0]?.name };
      this.#describe();
    }, DWELL_MILLISECONDS);
  }

  async #askForWords(aim: Aim): Promise<void> {
    // A click will say so, if this cannot be loaded.
    const code = await import('./on-demand.ts').catch(() => undefined);
    if (aim !== this.aim) return;
    const shown = code?.wordsUnder(aim);
    const key = `${shown?.at} ${shown?.text}`;
    if (key === this.#question?.key) return;
    const question = (this.#question = { key });
    const words = await code?.findWords(shown, this.#overlay.settings);
    if (question !== this.#question) return;
    this.#words = words?.places;
    this.#describe();
  }

  /** Puts the box and the label where the element is now. */
  #follow(element: Element): void {
    // An element that the app has removed has no place.
    for (const { style } of [this.#box, this.#label])
      style.visibility = element.isConnected ? '' : 'hidden';
    place(this.#box, boxOf(element));
    floatOver(this.#label, element);
  }

  #describe(): void {
    if (!this.aim || !this.#tag) return;
    const { element } = this.aim;
    const { loc, exact, name } = this.#tag;
    const { width, height } = element.getBoundingClientRect();
    const words = this.#wantsTag ? undefined : this.#words;
    const tag = loc && h('div.mono', {}, insideMark(exact), showLocation(loc));
    const leadsToWords = words === 'pending' || !!words?.candidates[0];
    fill(
      this.#label,
      h(
        'div.row',
        {},
        h('span.tag', {}, element.localName),
        name && h('span.name', {}, name),
        h('span.faint', {}, `${Math.round(width)} × ${Math.round(height)}`),
      ),
      leadsToWords
        ? h(
            'div.ways',
            {},
            [h('span.faint', {}, 'Text'), placeOfWords(words)],
            tag && [h('span.faint', {}, 'Tag'), tag, h('kbd', {}, `+ ${this.#tagKey}`)],
          )
        : [tag, words && h('div.faint', {}, 'The text is not found in the source')],
    );
    this.#follow(element);
  }
}

function placeOfWords(words: TextPlaces | 'pending' | undefined): Child {
  if (typeof words !== 'object') return h('code.written', {}, '…');
  const { written, candidates } = words;
  if (written) return h('code.written', {}, showLocation(written.loc));
  const count = candidates.length > 1 ? `${candidates.length} possible places` : 'a possible place';
  return h('span.written.doubt', {}, `${count}: click to choose`);
}
