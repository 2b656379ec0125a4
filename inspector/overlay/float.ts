import { boxOf } from './geometry.ts';

export const GAP = 8;

/** Puts a card over an element, or under it if only there is room, and always inside the window. */
export function floatOver(card: HTMLElement, element: Element): void {
  const { left, top, bottom } = boxOf(element);
  const above = top - card.offsetHeight - GAP;
  const fitsBelow = bottom + card.offsetHeight + 2 * GAP <= innerHeight;
  putInWindow(card, left, above < GAP && fitsBelow ? bottom + GAP : above);
}

export function putInWindow(card: HTMLElement, x: number, y: number, keptFreeBelow = 0): void {
  const within = (value: number, room: number) => `${Math.max(GAP, Math.min(value, room - GAP))}px`;
  Object.assign(card.style, {
    left: within(x, document.documentElement.clientWidth - card.offsetWidth),
    top: within(y, innerHeight - keptFreeBelow - card.offsetHeight),
  });
}
