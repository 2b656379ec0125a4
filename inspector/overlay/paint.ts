// What an element itself puts on the screen, as far as its styles and boxes tell.

import { drawnChildren, drawnLine } from './flat-tree.ts';
import { holds, placementOf, sizeOf } from './geometry.ts';

const PICTURE = /^(?:img|image|use|canvas|video|audio|iframe|embed|object|progress|meter)$/;
const FIELD = /^(?:input|select|textarea)$/;
const SIDES = ['top', 'right', 'bottom', 'left'];
/** Libraries hide a thing with an opacity just above 0, so that screen readers keep it. */
const FAINTEST = 0.015;
/** A cover is small. What holds more elements than this is taken to show some. */
const MOST_SEARCHED = 40;

export function isFaded(element: Element): boolean {
  return drawnLine(element).some((each) => isHidden(getComputedStyle(each)));
}

export function isHidden({ display, opacity }: CSSStyleDeclaration): boolean {
  return display === 'none' || parseFloat(opacity) < FAINTEST;
}

export function isOutOfFlow({ position }: CSSStyleDeclaration): boolean {
  return position === 'absolute' || position === 'fixed';
}

/** A pointer can also hit an element beside its own boxes, through a pseudo-element. */
export function liesAt(element: Element, x: number, y: number): boolean {
  return [...element.getClientRects()].some((box) => holds(box, x, y));
}

export function drawsAt(element: Element, x: number, y: number): boolean {
  const style = getComputedStyle(element);
  if ('isPointInFill' in element) return shapeDrawsAt(element as SVGGeometryElement, style, x, y);
  const isInside = liesAt(element, x, y);
  if (isInside && (isFilled(style) || isWidget(element, style))) return true;
  if (textAt(element, x, y)) return true;
  if (isInside && borderDrawsAt(element, style, x, y)) return true;
  if (!isInside && element.matches(':modal, :popover-open'))
    return isFilled(getComputedStyle(element, '::backdrop'));
  return drawnPseudos(element).some((pseudo) =>
    isOutOfFlow(pseudo) ? mayLieAt(pseudo, element, x, y) : isInside,
  );
}

/** Whether nothing of the element or in it can be seen anywhere. */
export function isBlank(element: Element): boolean {
  const open = [element];
  for (const each of open) {
    const style = getComputedStyle(each);
    const box = each.getBoundingClientRect();
    // Words for screen readers are cut down to a pixel.
    if (isHidden(style) || (style.overflow !== 'visible' && Math.min(box.width, box.height) <= 2))
      continue;
    if (style.visibility === 'visible' && drawsAnywhere(each, style, box)) return false;
    if (open.length + each.childElementCount > MOST_SEARCHED) return false;
    open.push(...drawnChildren(each));
  }
  return true;
}

/** The element's own text node that shows at the point. */
export function textAt(element: Element, x: number, y: number): Text | undefined {
  return ownTexts(element).find((text) => linesOf(text).some((line) => holds(line, x, y)));
}

export function ownTexts(element: Element): Text[] {
  const texts: Text[] = [];
  for (const parent of [element, element.shadowRoot]) {
    for (let node = parent?.firstChild; node; node = node.nextSibling)
      if (node.nodeType === 3 && node.nodeValue?.trim()) texts.push(node as Text);
  }
  return texts.length > 0 && hasInk(getComputedStyle(element)) ? texts : [];
}

/** Clear letters still show a background that is cut to them. */
function hasInk({ color, backgroundClip }: CSSStyleDeclaration): boolean {
  return isColour(color) || backgroundClip === 'text';
}

function linesOf(text: Text): DOMRect[] {
  const range = text.ownerDocument.createRange();
  range.selectNodeContents(text);
  return [...range.getClientRects()];
}

function drawsAnywhere(element: Element, style: CSSStyleDeclaration, box: DOMRect): boolean {
  if ('isPointInFill' in element) return hasPaint(style, 'fill') || hasPaint(style, 'stroke');
  // A far `text-indent` or a size of 0 hides words too.
  const isShown = ({ width, left, right }: DOMRect) =>
    width > 0 && (!box.width || (right > box.left && left < box.right));
  return (
    isDecorated(style) ||
    isWidget(element, style) ||
    ownTexts(element).flatMap(linesOf).some(isShown) ||
    drawnPseudos(element).length > 0
  );
}

/** Whether the browser draws the element's content. */
function isWidget(element: Element, style: CSSStyleDeclaration): boolean {
  if (!FIELD.test(element.localName)) return PICTURE.test(element.localName);
  return /^(?:checkbox|radio|range)$/.test((element as HTMLInputElement).type)
    ? style.appearance !== 'none'
    : isColour(style.color);
}

function shapeDrawsAt(
  shape: SVGGeometryElement,
  style: CSSStyleDeclaration,
  x: number,
  y: number,
): boolean {
  const point = new DOMPoint(x, y).matrixTransform(shape.getScreenCTM()?.inverse());
  return (
    (hasPaint(style, 'fill') && shape.isPointInFill(point)) ||
    (hasPaint(style, 'stroke') && shape.isPointInStroke(point))
  );
}

function hasPaint(style: CSSStyleDeclaration, part: 'fill' | 'stroke'): boolean {
  return isColour(style[part]) && parseFloat(style[`${part}Opacity`]) >= FAINTEST;
}

function borderDrawsAt(
  element: Element,
  style: CSSStyleDeclaration,
  x: number,
  y: number,
): boolean {
  const widths = bordersOf(style);
  if (!widths.some(Boolean)) return false;
  const point = placementOf(element).inverse().transformPoint({ x, y });
  const { width, height } = sizeOf(element);
  const distances = [point.y, width - point.x, height - point.y, point.x];
  return widths.some((each, side) => each > 0 && (distances[side] as number) <= each);
}

/** The widths of the borders that can be seen, clockwise from the top. */
function bordersOf(style: CSSStyleDeclaration): number[] {
  return SIDES.map((side) => {
    const width = parseFloat(style.getPropertyValue(`border-${side}-width`));
    return width && isColour(style.getPropertyValue(`border-${side}-color`)) ? width : 0;
  });
}

function drawnPseudos(element: Element): CSSStyleDeclaration[] {
  return ['::before', '::after']
    .map((name) => getComputedStyle(element, name))
    .filter((style) => !/^(?:none|normal|)$/.test(style.content))
    .filter((style) => !isHidden(style) && style.visibility === 'visible')
    .filter((style) => !/^"\s*"$/.test(style.content) || isDecorated(style));
}

/** A pseudo-element's box can be worked out only where it is placed against its own element. */
function mayLieAt(pseudo: CSSStyleDeclaration, element: Element, x: number, y: number): boolean {
  if (pseudo.position === 'fixed' || getComputedStyle(element).position === 'static') return true;
  const sum = (...names: string[]) =>
    names.reduce((total, name) => total + (parseFloat(pseudo.getPropertyValue(name)) || 0), 0);
  const edges = (...sides: string[]) =>
    pseudo.boxSizing === 'border-box'
      ? 0
      : sum(...sides.flatMap((side) => [`padding-${side}`, `border-${side}-width`]));
  const shift = new DOMMatrix(pseudo.transform.startsWith('matrix') ? pseudo.transform : '');
  const box = new DOMRect(
    element.clientLeft + sum('left', 'margin-left') + shift.e,
    element.clientTop + sum('top', 'margin-top') + shift.f,
    sum('width') + edges('left', 'right'),
    sum('height') + edges('top', 'bottom'),
  );
  const point = placementOf(element).inverse().transformPoint({ x, y });
  return holds(box, point.x, point.y);
}

function isDecorated(style: CSSStyleDeclaration): boolean {
  return isFilled(style) || bordersOf(style).some(Boolean) || style.boxShadow !== 'none';
}

function isFilled({ backgroundColor, backgroundImage, backdropFilter }: CSSStyleDeclaration) {
  return (
    isColour(backgroundColor) ||
    [backgroundImage, backdropFilter].some((value) => value && value !== 'none')
  );
}

function isColour(computed: string): boolean {
  const alpha = /(?:^rgba\(.*,|\/) ([\d.e-]+)\)$/.exec(computed)?.[1] ?? 1;
  return computed !== 'none' && Number(alpha) >= FAINTEST;
}
