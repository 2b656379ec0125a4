import { h } from './dom.ts';
import { HOST_NAME } from './flat-tree.ts';
import { FocusLoan } from './input/focus.ts';
import STYLES from './overlay.css' with { type: 'text' };
import { homeForControls, raisedElements } from './top-layer.ts';

/** No event tells of a dialog that opens in a shadow root, or of a change of zoom. */
const CHECK_MILLISECONDS = 200;

/** The overlay's shadow root, above all that the app shows. It is in the page only while it shows something. */
export class Layer {
  readonly focus: FocusLoan;
  /** Called when we move into an app's shadow root. The signal aborts when we leave. */
  onEnterRoot: ((root: ShadowRoot, signal: AbortSignal) => void) | undefined;
  readonly #host = document.createElement(HOST_NAME);
  readonly #root = this.#host.attachShadow({ mode: 'open' });
  readonly #content: HTMLElement;
  readonly #adopted = new Set<string>();
  #below: Element[] = [];
  #timer = 0;
  #stay: AbortController | undefined;

  constructor(theme = 'auto') {
    this.adopt(STYLES);
    // It takes the focus of a click beside a control, which would else go to the app's dialog.
    this.#content = this.#root.appendChild(h('div.layer', { 'data-theme': theme, tabIndex: -1 }));
    this.#host.popover = 'manual';
    this.focus = new FocusLoan(this.#content, () => this.#settle());
    // Libraries shut out all that is beside their dialog.
    new MutationObserver(() => {
      for (const name of ['inert', 'aria-hidden']) this.#host.removeAttribute(name);
    }).observe(this.#host, { attributeFilter: ['inert', 'aria-hidden'] });
  }

  /** A constructed sheet passes a Content Security Policy that forbids inline styles. */
  adopt(css: string): void {
    if (this.#adopted.has(css)) return;
    this.#adopted.add(css);
    this.#root.adoptedStyleSheets = [...this.#root.adoptedStyleSheets, sheetOf(css)];
  }

  add(element: Element): void {
    if (element.parentNode === this.#content) return;
    this.#content.append(element);
    this.#timer ||= window.setInterval(() => this.#settle(), CHECK_MILLISECONDS);
    this.#settle();
  }

  remove(element: Element): void {
    if (element.parentNode !== this.#content) return;
    this.focus.during(() => element.remove());
    if (this.#content.hasChildNodes()) this.#settle();
    else this.destroy();
  }

  owns(event: Event): boolean {
    return this.#host.isConnected && event.composedPath().includes(this.#host);
  }

  /** Whether one of our controls is under the pointer. */
  isAt({ clientX, clientY }: MouseEvent): boolean {
    return (
      this.#host.isConnected &&
      this.#content.contains(this.#root.elementFromPoint(clientX, clientY))
    );
  }

  /** Runs our own handlers for an event, and nobody else's. What the browser does for it, as typing, still happens. */
  deliver(event: Event): void {
    event.stopImmediatePropagation();
    for (const node of event.composedPath()) {
      if (!(node instanceof Node) || !this.#content.contains(node)) return;
      const handler: unknown = Reflect.get(node, `on${event.type}`);
      if (typeof handler === 'function') handler.call(node, event);
    }
  }

  letPointerThrough(on: boolean): void {
    this.#content.classList.toggle('see-through', on);
  }

  destroy(): void {
    this.focus.giveBack();
    clearInterval(this.#timer);
    this.#timer = 0;
    this.#stay?.abort();
    this.#host.remove();
  }

  #settle(): void {
    const raised = raisedElements();
    // A mere highlight stays out of the app's elements, where `:last-child` would notice it.
    const hasControls = this.#content.querySelector('button, textarea') !== null;
    const home = (hasControls && homeForControls(raised)) || document.documentElement;
    const isCovered = raised.some((element) => !this.#below.includes(element));
    this.#below = raised;
    if (home !== this.#host.parentNode || isCovered || !this.#host.matches(':popover-open'))
      this.focus.during(() => this.#raiseIn(home));
    // The page's zoom is inherited, and our boxes are placed in the window's pixels.
    this.#content.style.zoom = String(1 / (this.#host.currentCSSZoom ?? 1));
  }

  #raiseIn(home: ParentNode): void {
    if (this.#host.matches(':popover-open')) this.#host.hidePopover();
    if (home !== this.#host.parentNode) home.append(this.#host);
    this.#host.showPopover();
    this.#stay?.abort();
    this.#stay = new AbortController();
    const root = this.#host.getRootNode();
    if (root instanceof ShadowRoot) this.onEnterRoot?.(root, this.#stay.signal);
  }
}

export function sheetOf(css: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  return sheet;
}
