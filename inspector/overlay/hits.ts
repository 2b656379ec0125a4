// The elements at a point of one document, topmost first.

import { drawnChildren, HOST_NAME } from './flat-tree.ts';
import { holds } from './geometry.ts';
import { isHidden } from './paint.ts';

/** The IDs only add weight, to win over the rule that keeps the pointer out of frames while picking. */
const FRAMES_HIT = 'iframe:not(#a#b#c) { pointer-events: auto !important }';
let framesHit: CSSStyleSheet | undefined;

/** What the browser's own hit test finds, open shadow roots and frames' elements included. */
export function hitsAt(page: Document, x: number, y: number): Element[] {
  const hasFrame =
    page === document &&
    [...page.getElementsByTagName('iframe')].some((frame) =>
      holds(frame.getBoundingClientRect(), x, y),
    );
  if (!hasFrame) return deepHits(page, x, y);
  if (!framesHit) (framesHit = new CSSStyleSheet()).replaceSync(FRAMES_HIT);
  page.adoptedStyleSheets.push(framesHit);
  try {
    return deepHits(page, x, y);
  } finally {
    page.adoptedStyleSheets.pop();
  }
}

function deepHits(page: Document, x: number, y: number): Element[] {
  const within = (root: DocumentOrShadowRoot) =>
    root.elementsFromPoint(x, y).filter(({ localName }) => localName !== HOST_NAME);
  let hits = [...new Set(within(page))];
  const hosts = new Set(hits);
  for (const host of hosts) {
    if (!host.shadowRoot) continue;
    // A host stands in for its content. The root's own list has that, among the outer elements.
    const inner = within(host.shadowRoot);
    if (inner.length > 0) hits = hits.filter((hit) => hit !== host);
    let place = hits.length;
    for (const hit of inner.reverse()) {
      if (hits.includes(hit)) place = hits.indexOf(hit);
      else hits.splice(place, 0, hit);
      hosts.add(hit);
    }
  }
  return hits;
}

interface Layered {
  element: Element;
  level: number;
}

/**
 * The descendants at the point that a hit test passes over: those with `pointer-events: none`, and
 * inert ones. It enters only boxes that hold the point.
 * @param areInert Whether a modal dialog has made them all inert.
 */
export function untouchablesIn(
  parent: Element,
  x: number,
  y: number,
  areInert: boolean,
): Element[] {
  function search(element: Element, isInert: boolean): Layered[] {
    const found: Layered[] = [];
    for (const child of drawnChildren(element).reverse()) {
      const box = child.getBoundingClientRect();
      const isAtPoint = holds(box, x, y);
      // A box of no height can still hold positioned content.
      if (!isAtPoint && box.height > 0) continue;
      const style = getComputedStyle(child);
      const inert = isInert || child.hasAttribute('inert');
      if (isHidden(style) || (isAtPoint && !inert && style.pointerEvents !== 'none')) continue;
      if (!isAtPoint && style.overflow !== 'visible') continue;
      const layers = search(child, inert).sort(topmostFirst);
      const own = isAtPoint && style.visibility === 'visible' ? [{ element: child, level: 0 }] : [];
      for (const each of [...layers, ...own])
        found.push({ element: each.element, level: levelOf(style, each.level) });
    }
    return found;
  }
  return search(parent, areInert)
    .sort(topmostFirst)
    .map(({ element }) => element);
}

/** A `z-index` holds for all in its element. Without one, what is positioned lies over what is not. */
function levelOf({ zIndex, position }: CSSStyleDeclaration, inner: number): number {
  if (position === 'static') return inner;
  return zIndex === 'auto' ? inner || 0.5 : Number(zIndex) + 0.5;
}

function topmostFirst(a: Layered, b: Layered): number {
  return b.level - a.level;
}
