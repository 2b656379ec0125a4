// The elements at a point of one document, topmost first.

import { drawnChildren, drawnLine, HOST_NAME } from './flat-tree.ts';
import { holds } from './geometry.ts';
import { isHidden } from './paint.ts';

/** The IDs only add weight, to win over the rule that keeps the pointer out of frames while picking. */
const FRAMES_HIT = 'iframe:not(#a#b#c) { pointer-events: auto !important }';
/** Measuring a long list's rows on every move of the pointer would show, and none lies over another. */
const MOST_SIBLINGS = 100;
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
  return layersIn(drawnChildren(parent), x, y, areInert).map(({ element }) => element);
}

/** The untouchable elements beside `hit` or its ancestors that lie over it, as a field's label does. */
export function untouchablesOver(hit: Element, x: number, y: number): Element[] {
  const found: Element[] = [];
  const line = drawnLine(hit);
  let level = 0;
  for (const [index, branch] of line.entries()) {
    const parent = line[index + 1];
    if (!parent || branch.matches(':modal, :popover-open')) break;
    level = levelOf(getComputedStyle(branch), level);
    if (parent.childElementCount > MOST_SIBLINGS) continue;
    const siblings = drawnChildren(parent);
    const at = siblings.indexOf(branch);
    const over = [
      ...layersIn(siblings.slice(at + 1), x, y, false).filter((each) => each.level >= level),
      ...layersIn(siblings.slice(0, at), x, y, false).filter((each) => each.level > level),
    ];
    found.unshift(...over.sort(topmostFirst).map(({ element }) => element));
  }
  return found;
}

/** Topmost first. */
function layersIn(siblings: Element[], x: number, y: number, areInert: boolean): Layered[] {
  const found: Layered[] = [];
  for (const child of nearHeight(siblings, y).reverse()) {
    const box = child.getBoundingClientRect();
    const isAtPoint = holds(box, x, y);
    // A box of no height can still hold positioned content.
    if (!isAtPoint && box.height > 0) continue;
    const style = getComputedStyle(child);
    const inert = areInert || child.hasAttribute('inert');
    if (isHidden(style) || (isAtPoint && !inert && style.pointerEvents !== 'none')) continue;
    if (!isAtPoint && style.overflow !== 'visible') continue;
    const own = isAtPoint && style.visibility === 'visible' ? [{ element: child, level: 0 }] : [];
    for (const each of [...layersIn(drawnChildren(child), x, y, inert), ...own])
      found.push({ element: each.element, level: levelOf(style, each.level) });
  }
  return found.sort(topmostFirst);
}

/**
 * Of a long list that runs down the page, the rows around `y`, and both ends, where layers stand.
 * Samples tell where that is. Of any other list, all.
 */
function nearHeight(siblings: Element[], y: number): Element[] {
  if (siblings.length <= MOST_SIBLINGS) return siblings;
  const step = Math.ceil(Math.sqrt(siblings.length));
  const samples: { index: number; box: DOMRect }[] = [];
  for (let index = step; index < siblings.length - step; index += step) {
    const box = (siblings[index] as Element).getBoundingClientRect();
    if (box.top < (samples.at(-1)?.box.top ?? -Infinity) && box.height > 0) return siblings;
    if (box.height > 0) samples.push({ index, box });
  }
  // One more sample each way, since the cells of a grid's row differ in height.
  const reached = samples.findIndex(({ box }) => box.bottom > y);
  const from = samples[(reached < 0 ? samples.length : reached) - 2]?.index ?? 0;
  const to = samples.filter(({ box }) => box.top > y)[1]?.index ?? Infinity;
  return siblings.filter(
    (_, index) => (from <= index && index <= to) || index < step || index >= siblings.length - step,
  );
}

/** A `z-index` holds for all in its element. Without one, what is positioned lies over what is not. */
function levelOf(style: CSSStyleDeclaration, inner: number): number {
  const { zIndex, position } = style;
  if (zIndex !== 'auto' && position !== 'static') return Number(zIndex) + 0.5;
  if (stacksAsOne(style)) return 0.5;
  return position === 'static' ? inner : inner || 0.5;
}

/** Whether no `z-index` inside the element counts outside it. */
function stacksAsOne(style: CSSStyleDeclaration): boolean {
  return (
    /^(?:fixed|sticky)$/.test(style.position) ||
    style.isolation === 'isolate' ||
    style.opacity !== '1' ||
    [style.transform, style.translate, style.filter].some((value) => value !== 'none')
  );
}

function topmostFirst(a: Layered, b: Layered): number {
  return b.level - a.level;
}
