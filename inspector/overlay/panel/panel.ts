import { encode } from '../../../shared-loc/browser/encode.ts';
import type { TagSource } from '../../../shared-loc/browser/protocol.ts';
import { settingsFor } from '../../apps/owner.ts';
import { inspect } from '../../inspect.ts';
import { get, reasonOf } from '../../server.ts';
import type { Aim } from '../aim.ts';
import { button, fill, h, insideMark, showLocation } from '../dom.ts';
import { floatBeside } from '../float.ts';
import { loadRest } from '../load-rest.ts';
import type { Overlay } from '../overlay.ts';
import type { Words } from '../words.ts';
import type { Pinned } from './pinned.ts';

const TOOLBAR_HEIGHT = 48;

/** The details of one element, which stay when the pointer moves on. */
export class Panel {
  readonly #overlay: Overlay;
  readonly #element = h('div.card.panel', {
    role: 'dialog',
    tabIndex: -1,
    'aria-label': 'Element details',
  });
  #showing: AbortController | undefined;

  constructor(overlay: Overlay) {
    this.#overlay = overlay;
  }

  get isOpen(): boolean {
    return this.#showing !== undefined;
  }

  async pin(element: Element, aim: Aim = { element }, chosen?: Words): Promise<void> {
    this.#showing?.abort();
    const { signal } = (this.#showing = new AbortController());
    const [{ loc, exact, chain }, rest] = await Promise.all([
      inspect(element, this.#overlay.settings),
      loadRest(this.#overlay),
    ]);
    if (!rest) return this.close();
    const overlay = this.#overlay.withSettings(await settingsFor(loc, this.#overlay.settings));
    const words = chosen ?? (await rest.findWords(rest.wordsOf(aim), this.#overlay.settings));
    const pinned: Pinned = {
      element,
      loc,
      exact,
      chain,
      overlay,
      signal,
      source: undefined,
      sourceError: undefined,
      words,
      choose: (written) =>
        void this.pin(element, aim, words && { ...words, places: { ...words.places, written } }),
      pin: (next) => void this.pin(next),
      close: () => this.close(),
    };
    try {
      if (loc)
        pinned.source = await get<TagSource>(overlay.settings, 'source', { loc: encode(loc) });
    } catch (error) {
      pinned.sourceError = reasonOf(error);
    }
    if (signal.aborted) return;

    overlay.layer.add(
      fill(
        this.#element,
        this.#header(pinned),
        rest.SECTIONS.map((section) => section(pinned)),
      ),
    );
    overlay.layer.focus.take(this.#element);
    // Sections grow, and must not push the panel out of the window.
    const sizes = new ResizeObserver(
      () =>
        element.isConnected &&
        floatBeside(this.#element, element, ['right', 'left', 'bottom', 'top'], TOOLBAR_HEIGHT),
    );
    sizes.observe(this.#element);
    signal.onabort = () => sizes.disconnect();
  }

  close(): void {
    if (!this.#showing) return;
    this.#showing.abort();
    this.#showing = undefined;
    this.#overlay.layer.remove(this.#element);
  }

  #header({ element, loc, exact }: Pinned): HTMLElement {
    const link =
      loc &&
      button(showLocation(loc), () => this.#overlay.open(loc), {
        className: 'link mono',
        title: 'Open in the editor',
      });
    const close = button('✕', () => this.close(), { className: 'plain', 'aria-label': 'Close' });
    return h(
      'header.row',
      {},
      h('span.tag', {}, element.localName),
      h('span.grow', {}, link ? [insideMark(exact), link] : h('span.faint', {}, 'no stamp')),
      close,
    );
  }
}
