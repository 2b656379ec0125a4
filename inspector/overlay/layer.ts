import { h } from './dom.ts';
import { HOST_NAME } from './pick.ts';
import { STYLES } from './styles.ts';

/** The overlay's shadow root. It is in the page only while it shows something. */
export class Layer {
  readonly #host = document.createElement(HOST_NAME);
  readonly #content: HTMLElement;

  constructor(theme = 'auto') {
    const root = this.#host.attachShadow({ mode: 'open' });
    // A constructed sheet passes a Content Security Policy that forbids inline styles.
    root.adoptedStyleSheets = [sheetOf(STYLES)];
    this.#content = root.appendChild(h('div.layer', { 'data-theme': theme }));
    this.#host.popover = 'manual';
    // The page's shortcuts, focus traps and click-away handlers must not hear of our controls.
    for (const type of [
      'keydown',
      'keyup',
      'pointerdown',
      'mousedown',
      'click',
      'focusin',
      'focusout',
    ]) {
      this.#host.addEventListener(type, (event) => event.stopPropagation());
    }
  }

  add(element: Element): void {
    if (element.parentNode !== this.#content) this.#content.append(element);
    // Outside a modal dialog we would be inert.
    const parent =
      [...document.querySelectorAll('dialog:modal')].at(-1) ?? document.documentElement;
    if (this.#host.parentNode === parent) return;
    parent.append(this.#host);
    this.#host.showPopover();
  }

  remove(element: Element): void {
    element.remove();
    if (!this.#content.hasChildNodes()) this.#host.remove();
  }

  owns(event: Event): boolean {
    return event.composedPath().includes(this.#host);
  }

  destroy(): void {
    this.#host.remove();
  }
}

export function sheetOf(css: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  return sheet;
}
