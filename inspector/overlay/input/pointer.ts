import type { Layer } from '../layer.ts';
import type { Picker } from '../picker.ts';
import { Hover } from './hover.ts';

type Owner = 'app' | 'controls' | 'picker';

const CROSSING = /(?:over|out|enter|leave)$/;
const MOVE = /^(?:pointer|mouse)move$/;
/** What the browser would act on: focus, selection, links, its own menu. */
const ACTION = /down$|click$|^mouseup$|^contextmenu$/;

/** Gives each gesture one owner, from the press to the clicks that follow its release. */
export class Pointer {
  readonly #layer: Layer;
  readonly #picker: Picker;
  readonly #hover = new Hover();
  /** Who got the latest press. */
  #pressed: Owner | undefined;
  #isDown = false;

  constructor(layer: Layer, picker: Picker) {
    this.#layer = layer;
    this.#picker = picker;
  }

  get isAppDragging(): boolean {
    return this.#isDown && this.#pressed === 'app';
  }

  get hadLatestPress(): boolean {
    return this.#pressed === 'picker' || this.#pressed === 'controls';
  }

  /** A click or a context menu that follows a key belongs to no press. */
  noticeKey(): void {
    if (!this.#isDown) this.#pressed = undefined;
  }

  /** @param event A real one. A script's event is no gesture. */
  hear(event: PointerEvent): void {
    const { type } = event;
    if (type === 'pointerdown' && (event.isPrimary || !this.#isDown)) this.#press(event);
    // A release outside the window can be lost, as can the one that ends a native drag.
    if (type === 'pointermove' && event.buttons === 0) this.#setDown(false);

    const owner = this.#ownerOf(event);
    if (owner === 'app') this.#passOn(event);
    else this.#keep(event, owner);

    const ends =
      type === 'pointerup' || (type === 'pointercancel' && event.pointerType !== 'mouse');
    if (ends || type === 'dragend') this.#setDown(false);
  }

  #press(event: PointerEvent): void {
    this.#pressed = this.#ownerAt(event);
    this.#setDown(true);
    // Each before the browser moves the focus, so that the app hears of its own elements alone.
    if (this.#pressed === 'controls') this.#layer.focus.take();
    if (this.#pressed === 'app') this.#layer.focus.giveBack();
  }

  #setDown(isDown: boolean): void {
    if (isDown === this.#isDown) return;
    this.#isDown = isDown;
    this.#layer.letPointerThrough(this.isAppDragging);
  }

  #ownerOf(event: PointerEvent): Owner {
    if (this.#isDown && this.#pressed) return this.#pressed;
    if (CROSSING.test(event.type) || MOVE.test(event.type)) return this.#ownerAt(event);
    // Assistive technology clicks with no press.
    const hasPress = event.type !== 'click' || event.detail > 0;
    return (hasPress && this.#pressed) || (this.#layer.owns(event) ? 'controls' : 'app');
  }

  #ownerAt(event: PointerEvent): Owner {
    const layer = this.#layer;
    if (layer.owns(event) || (CROSSING.test(event.type) && layer.isAt(event))) return 'controls';
    return this.#picker.isOn ? 'picker' : 'app';
  }

  #passOn(event: PointerEvent): void {
    const { type } = event;
    if (this.#hover.isBehind && CROSSING.test(type)) return event.stopImmediatePropagation();
    if (/^pointer(?:move|down|over)$/.test(type)) this.#hover.catchUp(event);
  }

  #keep(event: PointerEvent, owner: Owner): void {
    if (CROSSING.test(event.type)) this.#hover.miss();
    this.#layer.deliver(event);
    if (owner !== 'picker') return;
    if (ACTION.test(event.type)) event.preventDefault();
    this.#picker.hear(event);
  }
}
