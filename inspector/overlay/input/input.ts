import { isKept, reserveInput } from '../../gate.ts';
import type { Layer } from '../layer.ts';
import type { Picker } from '../picker.ts';
import { focusedElement } from './focus.ts';
import type { HoldKey } from './hold-key.ts';
import { Keys } from './keys.ts';
import { Pointer } from './pointer.ts';

const FOCUS = /^(?:focus|blur|focusin|focusout)$/;
const POINTER = /^(?:pointer|mouse(?!wheel)|touch|contextmenu$|dragend$)|click$|pointercapture$/;
/** Between two elements of one shadow root, these never reach the window. */
const STAY_IN_ROOT =
  'focus blur focusin focusout pointerover pointerout pointerenter pointerleave mouseover mouseout mouseenter mouseleave beforetoggle toggle';

export interface Controls {
  layer: Layer;
  picker: Picker;
  holdKey: HoldKey;
  /** Acts on a key that is one of the overlay's, and says whether it was. */
  command(event: KeyboardEvent): boolean;
}

/** Hears all input before the app does, and gives each event to the app or to the overlay, never both. */
export class Input {
  readonly #controls: Controls;
  readonly #keys: Keys;
  readonly #pointer: Pointer;
  readonly #listening = new AbortController();
  readonly #frames = new WeakSet<Document>();
  #isKeptOn = false;

  constructor(controls: Controls) {
    const { layer, picker, command } = (this.#controls = controls);
    this.#keys = new Keys(layer, command);
    this.#pointer = new Pointer(layer, picker);
    reserveInput().keeper = this.#hear;
    layer.onEnterRoot = (root, signal) => {
      for (const type of STAY_IN_ROOT.split(' '))
        root.addEventListener(type, this.#hear, { capture: true, signal });
    };
  }

  get isKeptOn(): boolean {
    return this.#isKeptOn;
  }

  keepOn(on: boolean): void {
    this.#isKeptOn = on;
    this.#controls.holdKey.drop(true);
    this.#update();
  }

  stop(): void {
    this.#listening.abort();
    const gate = reserveInput();
    if (gate.keeper === this.#hear) gate.keeper = undefined;
  }

  readonly #hear = (event: Event): void => {
    const { layer } = this.#controls;
    const { type } = event;
    if (event.target === window && FOCUS.test(type)) this.#hearWindow();
    else if (FOCUS.test(type)) layer.focus.hear(event, layer.owns(event));
    else if (type === 'keydown' || type === 'keyup') this.#hearKey(event);
    else if (POINTER.test(type) && event.isTrusted) this.#hearPointer(event as PointerEvent);
    else if (layer.owns(event) || this.#isEcho(type)) layer.deliver(event);
  };

  /** What the browser tells the app later of a selection, when it was our doing. */
  #isEcho(type: string): boolean {
    if (type === 'selectionchange') return this.#controls.layer.focus.isHeld;
    return type === 'select' && this.#pointer.hadLatestPress;
  }

  /** The editor takes the focus, and with it the release of the hold key. */
  #hearWindow(): void {
    this.#watchFrame(focusedElement());
    this.#controls.holdKey.drop(false);
    this.#update();
  }

  #hearKey(event: Event): void {
    // A browser's autofill sends a plain `Event` of that type.
    if (!(event instanceof KeyboardEvent)) return;
    if (event.type === 'keydown') this.#pointer.noticeKey();
    this.#keys.hear(event);
    this.#noticeHoldKey(event);
  }

  #hearPointer(event: PointerEvent): void {
    if (/^pointer(?:move|down|over|out)$/.test(event.type))
      this.#controls.picker.rememberPoint(event);
    // A crossing can come of a change of layout, and then tells nothing of the keys.
    if (/^pointer(?:move|down)$/.test(event.type)) this.#noticeHoldKey(event);
    this.#pointer.hear(event);
    // A frame without the focus would never hear that the key went up.
    if (event.type === 'pointerout' && !event.relatedTarget && !document.hasFocus())
      this.#hearWindow();
  }

  readonly #noticeHoldKey = (event: Event): void => {
    const { holdKey, picker } = this.#controls;
    holdKey.notice(event as KeyboardEvent | PointerEvent);
    picker.highlight.wantsTag = holdKey.hasTagKey(event as KeyboardEvent | PointerEvent);
    this.#update();
  };

  /** A frame with the focus keeps its keys to itself, and may have no overlay of its own to hear them. */
  #watchFrame(target: EventTarget | undefined): void {
    const inner = target instanceof HTMLIFrameElement && target.contentDocument;
    if (!inner || this.#frames.has(inner)) return;
    this.#frames.add(inner);
    const hear = (event: Event) => {
      if (!isKept(inner.defaultView)) this.#noticeHoldKey(event);
    };
    for (const type of ['keydown', 'keyup'])
      inner.addEventListener(type, hear, { capture: true, signal: this.#listening.signal });
  }

  #update(): void {
    const { picker, holdKey } = this.#controls;
    if ((this.#isKeptOn || holdKey.isHeld) && !this.#pointer.isAppDragging) picker.start();
    else picker.stop();
  }
}
