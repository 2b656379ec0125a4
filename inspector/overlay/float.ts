import { boxOf } from './geometry.ts';

const GAP = 8;

/** Puts a card next to an element, on the first of `sides` that has room, and always inside the window. */
export function floatBeside(
  card: HTMLElement,
  element: Element,
  sides: ('top' | 'bottom' | 'right' | 'left')[],
  keptFreeBelow = 0,
): void {
  const { left, top, right, bottom } = boxOf(element);
  const { offsetWidth: width, offsetHeight: height } = card;
  const [mostX, mostY] = [
    document.documentElement.clientWidth - width - GAP,
    innerHeight - keptFreeBelow - height - GAP,
  ];
  const spots = {
    top: { x: left, y: top - height - GAP, fits: top - height >= 2 * GAP },
    bottom: { x: left, y: bottom + GAP, fits: bottom + GAP <= mostY },
    right: { x: right + GAP, y: top, fits: right + GAP <= mostX },
    left: { x: left - width - GAP, y: top, fits: left - width >= 2 * GAP },
  };
  const { x, y } =
    sides.map((side) => spots[side]).find(({ fits }) => fits) ?? spots[sides[0] ?? 'top'];
  const within = (value: number, most: number) => `${Math.max(GAP, Math.min(value, most))}px`;
  Object.assign(card.style, { left: within(x, mostX), top: within(y, mostY) });
}
