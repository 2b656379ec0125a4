import { parentElement } from '../frames.ts';
import { Highlight } from './highlight.ts';
import { sheetOf } from './layer.ts';
import type { Overlay } from './overlay.ts';
import { elementAt } from './pick.ts';

/** The page must not act on a pointer that was meant for us. */
const SWALLOWED = [
  'pointerover',
  'pointerdown',
  'mousedown',
  'mouseup',
  'click',
  'dblclick',
  'auxclick',
  'contextmenu',
];

const NEIGHBOURS: Record<string, (element: Element) => Element | null | undefined> = {
  ArrowUp: parentElement,
  ArrowDown: (element) => (element.shadowRoot ?? element).firstElementChild,
  ArrowLeft: (element) => element.previousElementSibling,
  ArrowRight: (element) => element.nextElementSibling,
};

/** Follows pointer and arrow keys while the inspector is on. It listens to nothing otherwise. */
export class Picker {
  readonly highlight: Highlight;
  readonly #overlay: Overlay;
  readonly #pin: (element: Element) => void;
  // A frame would keep its pointer events to itself.
  readonly #pageStyles = sheetOf('iframe { pointer-events: none !important }');
  #listening: AbortController | undefined;

  constructor(overlay: Overlay, pin: (element: Element) => void) {
    this.#overlay = overlay;
    this.#pin = pin;
    this.highlight = new Highlight(overlay);
  }

  start(): void {
    if (this.#listening) return;
    const { signal } = (this.#listening = new AbortController());
    const on = (type: string, listener: (event: PointerEvent) => void) =>
      addEventListener(
        type,
        (event) => this.#overlay.layer.owns(event) || listener(event as PointerEvent),
        { capture: true, signal },
      );

    on('pointermove', ({ clientX, clientY }) => this.highlight.show(elementAt(clientX, clientY)));
    on('scroll', () => this.highlight.follow());
    for (const type of SWALLOWED) on(type, swallow);
    // A disabled control gets pointer events, and no click.
    on('pointerup', (event) => {
      swallow(event);
      const element = elementAt(event.clientX, event.clientY);
      if (element && event.button === 2) this.#pin(element);
      else if (element && event.button === 0) void this.#overlay.select(element);
    });
    this.highlight.show([...document.querySelectorAll('body :hover')].at(-1));
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, this.#pageStyles];
  }

  stop(): void {
    if (!this.#listening) return;
    this.#listening.abort();
    this.#listening = undefined;
    this.highlight.show(undefined);
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter(
      (sheet) => sheet !== this.#pageStyles,
    );
  }

  /** Gives `false` for a key that is not ours. */
  press(code: string): boolean {
    const current = this.highlight.element;
    const neighbour = NEIGHBOURS[code];
    if (neighbour) {
      const next = current
        ? (neighbour(current) ?? current)
        : (document.activeElement ?? document.body);
      next.scrollIntoView({ block: 'nearest' });
      this.highlight.show(next);
    } else if (current && code === 'Enter') void this.#overlay.select(current);
    else if (current && code === 'Space') this.#pin(current);
    else return false;
    return true;
  }
}

export function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}
