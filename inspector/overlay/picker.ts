import { parentElement } from '../ancestors.ts';
import { aimAt, type Aim } from './aim.ts';
import { HOST_NAME } from './flat-tree.ts';
import { Highlight } from './highlight.ts';
import { sheetOf } from './layer.ts';
import type { Overlay } from './overlay.ts';
import { elementAt } from './pick.ts';

const NEIGHBOURS: Record<string, (element: Element) => Element | null | undefined> = {
  ArrowUp: parentElement,
  ArrowDown: (element) => (element.shadowRoot ?? element).firstElementChild,
  ArrowLeft: (element) => element.previousElementSibling,
  ArrowRight: (element) => element.nextElementSibling,
};

/** Follows pointer and arrow keys while the inspector is on. */
export class Picker {
  readonly highlight: Highlight;
  readonly #overlay: Overlay;
  readonly #pin: (aim: Aim) => void;
  // A frame would keep its pointer events to itself.
  readonly #pageStyles = sheetOf('iframe { pointer-events: none !important }');
  #isOn = false;
  #point: [number, number] | undefined;

  constructor(overlay: Overlay, pin: (aim: Aim) => void) {
    this.#overlay = overlay;
    this.#pin = pin;
    this.highlight = new Highlight(overlay);
  }

  get isOn(): boolean {
    return this.#isOn;
  }

  start(): void {
    if (this.#isOn) return;
    this.#isOn = true;
    this.highlight.show(this.#point && elementAt(...this.#point));
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, this.#pageStyles];
  }

  stop(): void {
    if (!this.#isOn) return;
    this.#isOn = false;
    this.highlight.show(undefined);
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter(
      (sheet) => sheet !== this.#pageStyles,
    );
  }

  /** Where to begin, once it is turned on. */
  rememberPoint(event: PointerEvent): void {
    const isAway = event.type === 'pointerout' || this.#overlay.layer.owns(event);
    this.#point = isAway ? undefined : [event.clientX, event.clientY];
  }

  hear({ type, button, clientX, clientY }: PointerEvent): void {
    if (type === 'pointermove' && this.isOn) this.highlight.show(elementAt(clientX, clientY));
    // A disabled control gets pointer events, and no click.
    const aim = type === 'pointerup' && aimAt(clientX, clientY);
    if (aim && button === 2) this.#pin(aim);
    else if (aim && button === 0) void this.#overlay.select(aim.element);
  }

  /** Gives `false` for a key that is not ours. */
  press(code: string): boolean {
    const current = this.highlight.element;
    const neighbour = NEIGHBOURS[code];
    if (neighbour) {
      const next = current ? neighbour(current) : (document.activeElement ?? document.body);
      if (!next || next.localName === HOST_NAME) return true;
      next.scrollIntoView({ block: 'nearest' });
      this.highlight.show(next);
    } else if (current && code === 'Enter') void this.#overlay.select(current);
    else if (current && code === 'Space') this.#pin({ element: current });
    else return false;
    return true;
  }
}
