import { parentElement } from '../ancestors.ts';
import type { Actions } from './actions.ts';
import { aimAt, type Aim } from './aim.ts';
import { HOST_NAME } from './flat-tree.ts';
import { Highlight } from './highlight.ts';
import { sheetOf } from './layer.ts';
import type { Overlay } from './overlay.ts';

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
  readonly #actions: Actions;
  // A frame would keep its pointer events to itself.
  readonly #pageStyles = sheetOf('iframe { pointer-events: none !important }');
  #isOn = false;
  #point: [number, number] | undefined;

  constructor(overlay: Overlay, actions: Actions, tagKey: string | undefined) {
    this.#overlay = overlay;
    this.#actions = actions;
    this.highlight = new Highlight(overlay, tagKey);
  }

  get isOn(): boolean {
    return this.#isOn;
  }

  start(): void {
    if (this.#isOn) return;
    this.#isOn = true;
    this.highlight.show(this.#point && aimAt(...this.#point));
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
    if (type === 'pointermove' && this.isOn) this.highlight.show(aimAt(clientX, clientY));
    // A disabled control gets pointer events, and no click.
    const aim = type === 'pointerup' && aimAt(clientX, clientY);
    if (aim && button === 2) void this.#actions.pin(aim);
    else if (aim && button === 0) this.#select(aim);
  }

  /** Gives `false` for a key that is not ours. */
  press(code: string): boolean {
    const current = this.highlight.aim;
    const neighbour = NEIGHBOURS[code];
    if (neighbour) {
      const next = current ? neighbour(current.element) : (document.activeElement ?? document.body);
      if (!next || next.localName === HOST_NAME) return true;
      next.scrollIntoView({ block: 'nearest' });
      this.highlight.show({ element: next });
    } else if (current && code === 'Enter') this.#select(current);
    else if (current && code === 'Space') void this.#actions.pin(current);
    else return false;
    return true;
  }

  #select(aim: Aim): void {
    void this.#actions.select(aim, this.highlight.wantsTag);
  }
}
