import { pointIn } from './geometry.ts';
import { ownTexts, textAt } from './paint.ts';
import { elementAt } from './pick.ts';

/** What a person points at. */
export interface Aim {
  element: Element;
  /** In the element's own document. The keyboard has none. */
  point?: DOMPoint;
  /** The element's own text node at the point. */
  node?: Text;
}

/** Fields that show an attribute's words. */
export const WORDED_FIELD =
  ':placeholder-shown, input:is([type=button], [type=submit], [type=reset])';

/** Whether a click may mean words. For the keyboard, those are the element's own. */
export function isOnWords({ element, point, node }: Aim): boolean {
  return !!node || element.matches(WORDED_FIELD) || (!point && ownTexts(element).length > 0);
}

export function aimAt(x: number, y: number): Aim | undefined {
  const element = elementAt(x, y);
  if (!element) return undefined;
  const point = pointIn(element, x, y);
  return { element, point, node: point && textAt(element, point.x, point.y) };
}
