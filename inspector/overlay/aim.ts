import { pointIn } from './geometry.ts';
import { textAt } from './paint.ts';
import { elementAt } from './pick.ts';

/** What a person points at. */
export interface Aim {
  element: Element;
  /** In the element's own document. The keyboard has none. */
  point?: DOMPoint;
  /** The element's own text node at the point. */
  node?: Text;
}

export function aimAt(x: number, y: number): Aim | undefined {
  const element = elementAt(x, y);
  if (!element) return undefined;
  const point = pointIn(element, x, y);
  return { element, point, node: point && textAt(element, point.x, point.y) };
}
