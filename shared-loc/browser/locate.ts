import { decode } from './decode.ts';
import { DEFAULT_ATTRIBUTE, type Location } from './location.ts';

export interface LocateOptions {
  /** @default 'data-loc' */
  attribute?: string;
}

/** The location of the nearest stamp on or above `element`, across shadow roots. */
export function locate(
  element: EventTarget | null | undefined,
  options?: LocateOptions,
): Location | null {
  for (let node = element as Node | null | undefined; node; node = parentOf(node)) {
    const loc = ownLocation(node, options);
    if (loc) return loc;
  }
  return null;
}

export function ownLocation(node: Node, options?: LocateOptions): Location | null {
  // No `instanceof`: an iframe's elements have classes of their own.
  return decode((node as Element).getAttribute?.(options?.attribute ?? DEFAULT_ATTRIBUTE));
}

export function parentOf(node: Node): Node | null | undefined {
  // A link has a `host` too, which is a string.
  return node.nodeType === 11 ? (node as ShadowRoot).host : node.parentNode;
}
