import type { Layer } from '../layer.ts';

/** Gives each key one owner from its press to its release, wherever the focus goes meanwhile. */
export class Keys {
  readonly #layer: Layer;
  readonly #command: (event: KeyboardEvent) => boolean;
  /** By `code`, the keys that are down. */
  readonly #owners = new Map<string, 'app' | 'overlay'>();

  /** @param command Acts on a key that is one of the overlay's, and says whether it was. */
  constructor(layer: Layer, command: (event: KeyboardEvent) => boolean) {
    this.#layer = layer;
    this.#command = command;
  }

  hear(event: KeyboardEvent): void {
    if (event.type === 'keydown') this.#down(event);
    else this.#up(event);
  }

  #down(event: KeyboardEvent): void {
    const layer = this.#layer;
    if (event.isTrusted) layer.focus.recover();
    const inControl = layer.owns(event) || (event.isTrusted && layer.focus.isHeld);
    const isCommand = this.#command(event);
    if (!event.repeat) this.#owners.set(event.code, inControl || isCommand ? 'overlay' : 'app');
    if (isCommand) return swallow(event);
    if (inControl) {
      if (event.code === 'Tab') layer.focus.wrapTab(event);
      // The browser would close the app's dialog or popover.
      if (event.code === 'Escape' && !event.isComposing) event.preventDefault();
      layer.deliver(event);
    } else if (this.#owners.get(event.code) === 'overlay') {
      // The Enter that saved an edit is still down, and the app has the focus again.
      swallow(event);
    }
  }

  #up(event: KeyboardEvent): void {
    const layer = this.#layer;
    const owner = this.#owners.get(event.code);
    this.#owners.delete(event.code);
    if (!layer.owns(event)) return owner === 'overlay' ? swallow(event) : undefined;
    layer.deliver(event);
    // Or the app would take the key for held ever after.
    if (owner === 'app') layer.focus.appTarget.dispatchEvent(new KeyboardEvent('keyup', event));
  }
}

export function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}
