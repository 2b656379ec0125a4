// The page as it is drawn: through open shadow roots and their slots.

import { parentElement } from '../ancestors.ts';

export const HOST_NAME = 'locstamp-inspector';

/** Without our own host, which can stand anywhere in the page. */
export function drawnChildren(element: Element): Element[] {
  const assigned = (element as Partial<HTMLSlotElement>).assignedElements?.() ?? [];
  const children = [...assigned];
  // Stepping is several times faster than spreading `children`, which shows in a long list.
  let child = assigned.length > 0 ? null : (element.shadowRoot ?? element).firstElementChild;
  for (; child; child = child.nextElementSibling) children.push(child);
  return children.filter(({ localName }) => localName !== HOST_NAME);
}

export function drawnNodes(element: Element): Node[] {
  const assigned = (element as Partial<HTMLSlotElement>).assignedNodes?.() ?? [];
  return assigned.length > 0 ? assigned : [...(element.shadowRoot ?? element).childNodes];
}

/** The element and all that it is drawn in. */
export function drawnLine(element: Element): Element[] {
  const line = [];
  for (let at: Element | undefined = element; at; at = at.assignedSlot ?? parentElement(at))
    line.push(at);
  return line;
}
