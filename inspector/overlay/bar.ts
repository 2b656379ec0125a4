import { button, fill, h } from './dom.ts';
import { Outline } from './outline.ts';
import type { Overlay } from './overlay.ts';

/** The toolbar that shows while the inspector is kept on. */
export class Bar {
  readonly #overlay: Overlay;
  readonly #element = h('div.card.bar.row.wrap', { role: 'toolbar', 'aria-label': 'locstamp' });
  readonly #leave: () => void;
  #outline: Outline | undefined;

  constructor(overlay: Overlay, leave: () => void) {
    this.#overlay = overlay;
    this.#leave = leave;
  }

  show(on: boolean): void {
    this.#setOutline(false);
    this.#overlay.layer[on ? 'add' : 'remove'](this.#element);
  }

  #setOutline(on: boolean): HTMLElement {
    this.#outline?.stop();
    this.#outline = on ? new Outline(this.#overlay) : undefined;
    const toggle = button('Outline all', () => this.#setOutline(!on).focus(), {
      'aria-pressed': on,
    });
    const hint = h(
      'span.faint',
      {},
      'Click or Enter opens · right-click or Space pins · arrows move',
    );
    fill(
      this.#element,
      h('span.name', {}, 'locstamp'),
      toggle,
      this.#outline?.controls ?? hint,
      button('Esc', this.#leave, { 'aria-label': 'Leave' }),
    );
    return toggle;
  }
}
