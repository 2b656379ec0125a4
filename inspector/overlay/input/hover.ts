import { drawnLine } from '../flat-tree.ts';

/**
 * While the pointer is ours, the app believes that it rests where it was, so a menu that opened on
 * hover stays open. When the app gets it back, it is told of the way in one step.
 */
export class Hover {
  #known: Element | undefined;
  #isBehind = false;

  /** Whether the app has missed a crossing, and must hear no other before it has caught up. */
  get isBehind(): boolean {
    return this.#isBehind;
  }

  miss(): void {
    this.#isBehind = true;
  }

  /** Call it before the app hears `event`. */
  catchUp(event: PointerEvent): void {
    const [from, to] = [this.#known, event.composedPath()[0] as Element];
    const wasBehind = this.#isBehind;
    this.#known = to;
    this.#isBehind = false;
    if (!wasBehind || from === to) return;
    cross(from, to, (type, init) => new PointerEvent(`pointer${type}`, initOf(event, init)));
    cross(from, to, (type, init) => new MouseEvent(`mouse${type}`, initOf(event, init)));
  }
}

/** The events of one move between two elements, in the browser's order. */
function cross(
  from: Element | undefined,
  to: Element,
  make: (type: string, init: MouseEventInit) => Event,
): void {
  const [left, entered] = [from ? drawnLine(from) : [], drawnLine(to)];
  const travels = { bubbles: true, cancelable: true, composed: true };
  from?.dispatchEvent(make('out', { ...travels, relatedTarget: to }));
  for (const element of left.filter((each) => !entered.includes(each)))
    element.dispatchEvent(make('leave', { relatedTarget: to }));
  to.dispatchEvent(make('over', { ...travels, relatedTarget: from }));
  for (const element of entered.filter((each) => !left.includes(each)).reverse())
    element.dispatchEvent(make('enter', { relatedTarget: from }));
}

function initOf(event: PointerEvent, own: MouseEventInit): PointerEventInit {
  const { view, clientX, clientY, screenX, screenY, pointerId, pointerType, isPrimary } = event;
  return { view, clientX, clientY, screenX, screenY, pointerId, pointerType, isPrimary, ...own };
}
