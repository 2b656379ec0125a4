const DRAWN = /^(?:img|svg|canvas|video|iframe|input|select|textarea|button)$/;

/** The element that a person sees at a point, also where the page lets no pointer reach it. */
export function elementAt(
  x: number,
  y: number,
  root: Document | ShadowRoot = document,
): Element | undefined {
  const hit = root.elementFromPoint(x, y);
  if (!hit) return undefined;
  if (hit.shadowRoot && hit.shadowRoot !== root) return elementAt(x, y, hit.shadowRoot) ?? hit;
  const element = untouchableWithin(hit, x, y) ?? hit;
  // `contentDocument` is null across origins, and then the frame itself is the answer.
  const inner = (element as HTMLIFrameElement).contentDocument;
  if (!inner) return element;
  const box = element.getBoundingClientRect();
  return elementAt(x - box.x - element.clientLeft, y - box.y - element.clientTop, inner) ?? element;
}

/** The innermost descendant with `pointer-events: none` that draws something at the point. */
function untouchableWithin(parent: Element, x: number, y: number): Element | undefined {
  for (
    let child = (parent.shadowRoot ?? parent).lastElementChild;
    child;
    child = child.previousElementSibling
  ) {
    const { left, right, top, bottom, height } = child.getBoundingClientRect();
    const isAtPoint = left <= x && x < right && top <= y && y < bottom;
    // A box of no height can still hold positioned content.
    if ((!isAtPoint && height > 0) || child.localName === HOST_NAME) continue;
    const style = getComputedStyle(child);
    if (
      style.display === 'none' ||
      style.opacity === '0' ||
      (isAtPoint && style.pointerEvents !== 'none')
    )
      continue;
    const inner = untouchableWithin(child, x, y);
    if (inner) return inner;
    if (isAtPoint && style.visibility === 'visible' && draws(child, style)) return child;
  }
  return undefined;
}

/** An empty layer that only lets clicks through, as for toasts, is not what the person means. */
function draws(element: Element, style: CSSStyleDeclaration): boolean {
  const hasText = [...element.childNodes].some(
    (node) => node.nodeType === 3 && node.textContent?.trim(),
  );
  return (
    hasText ||
    DRAWN.test(element.localName) ||
    style.backgroundImage !== 'none' ||
    style.backgroundColor !== 'rgba(0, 0, 0, 0)'
  );
}

export const HOST_NAME = 'locstamp-inspector';
