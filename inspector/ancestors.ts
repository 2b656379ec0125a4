import { parentOf } from '../shared-loc/browser/locate.ts';

export function parentElement(element: Element): Element | undefined {
  let node = parentOf(element);
  while (node && node.nodeType !== 1) node = parentOf(node);
  return (node ?? undefined) as Element | undefined;
}

/** The element and all above it, across shadow roots. */
export function* lineOf(start: Element): Generator<Element> {
  for (let element: Element | undefined = start; element; element = parentElement(element))
    yield element;
}
