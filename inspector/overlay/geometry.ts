// Where the page's elements are in our window, in client pixels: under zoom and transforms, and in frames.

import { drawnLine } from './flat-tree.ts';

/** A frame's viewport in the document around it. */
interface Port {
  toOuter: DOMMatrix;
  width: number;
  height: number;
}

/** An element's bounding box in our window, cut to the frames that it is in. */
export function boxOf(element: Element): DOMRect {
  return measurer()(element);
}

/** A `boxOf` for many elements at one moment, which measures each frame once. */
export function measurer(): (element: Element) => DOMRect {
  const ports = new Map<Element, Port>();
  return (element) => boxThrough(ports, element);
}

function boxThrough(ports: Map<Element, Port>, element: Element): DOMRect {
  let box = element.getBoundingClientRect();
  for (let frame = frameAround(element); frame; frame = frameAround(frame)) {
    const port = ports.get(frame) ?? portOf(frame);
    ports.set(frame, port);
    const xs = [box.left, box.right].map((x) => Math.max(0, Math.min(x, port.width)));
    const ys = [box.top, box.bottom].map((y) => Math.max(0, Math.min(y, port.height)));
    const corners = xs.flatMap((x) => ys.map((y) => port.toOuter.transformPoint({ x, y })));
    box = new DOMQuad(...corners).getBounds();
  }
  return box;
}

export function unionOf(elements: Element[]): DOMRect {
  const boxes = elements.map(measurer()).filter(({ width, height }) => width || height);
  if (boxes.length === 0) return new DOMRect(-9, -9);
  const edge = (side: 'left' | 'top' | 'right' | 'bottom', outermost: typeof Math.min) =>
    boxes.map((box) => box[side]).reduce((a, b) => outermost(a, b));
  const [x, y] = [edge('left', Math.min), edge('top', Math.min)];
  return new DOMRect(x, y, edge('right', Math.max) - x, edge('bottom', Math.max) - y);
}

/** A point of the document around a frame, in the frame's own. `undefined` on its border and padding. */
export function pointInFrame(frame: Element, x: number, y: number): DOMPoint | undefined {
  const { toOuter, width, height } = portOf(frame);
  const point = toOuter.inverse().transformPoint({ x, y });
  return holds(new DOMRect(0, 0, width, height), point.x, point.y) ? point : undefined;
}

/** A point of our window, in the document that an element is in. */
export function pointIn(element: Element, x: number, y: number): DOMPoint | undefined {
  const frame = frameAround(element);
  if (!frame) return new DOMPoint(x, y);
  const outer = pointIn(frame, x, y);
  return outer && pointInFrame(frame, outer.x, outer.y);
}

export function holds({ left, right, top, bottom }: DOMRect, x: number, y: number): boolean {
  return left <= x && x < right && top <= y && y < bottom;
}

/** How many of our pixels one of the element's CSS pixels takes. */
export function scaleOf(element: Element): number {
  const factorOf = ({ a, b, c, d }: DOMMatrix) => Math.sqrt(Math.abs(a * d - b * c));
  let scale = factorOf(transformOf(element)) * (element.currentCSSZoom ?? 1);
  for (let frame = frameAround(element); frame; frame = frameAround(frame))
    scale *= factorOf(portOf(frame).toOuter);
  return scale;
}

/**
 * Calls `moved` now and whenever the box differs, until `signal` aborts. It looks once a frame, since
 * no event tells of an animation, a shift in the layout or a scroll inside a shadow root.
 */
export function track(
  measure: () => DOMRect,
  moved: (box: DOMRect) => void,
  signal: AbortSignal,
): void {
  let last = '';
  (function look(): void {
    if (signal.aborted) return;
    const box = measure();
    const now = JSON.stringify(box);
    if (now !== last) moved(box);
    last = now;
    requestAnimationFrame(look);
  })();
}

function frameAround({ ownerDocument: { defaultView } }: Element): Element | null | undefined {
  return defaultView === window ? undefined : defaultView?.frameElement;
}

/** From the pixels of an element's border box to those of its document's viewport. */
export function placementOf(element: Element): DOMMatrix {
  const box = element.getBoundingClientRect();
  const { width, height } = sizeOf(element);
  const turn = transformOf(element);
  // The bounding box tells what the transforms leave out, such as zoom, and where the middle is.
  const stretch = (shown: number, across: number, down: number) =>
    shown / (Math.abs(across) * width + Math.abs(down) * height) || 1;
  return new DOMMatrix()
    .translate(box.x + box.width / 2, box.y + box.height / 2)
    .scale(stretch(box.width, turn.a, turn.c), stretch(box.height, turn.b, turn.d))
    .multiply(turn)
    .translate(-width / 2, -height / 2);
}

/** The border box, in the element's own pixels. */
export function sizeOf(element: Element): { width: number; height: number } {
  const { offsetWidth = element.clientWidth, offsetHeight = element.clientHeight } =
    element as Partial<HTMLElement>;
  return { width: offsetWidth, height: offsetHeight };
}

function portOf(frame: Element): Port {
  const style = getComputedStyle(frame);
  const [top = 0, right = 0, bottom = 0, left = 0] = ['top', 'right', 'bottom', 'left'].map(
    (side) =>
      parseFloat(style.getPropertyValue(`border-${side}-width`)) +
      parseFloat(style.getPropertyValue(`padding-${side}`)),
  );
  const outer = sizeOf(frame);
  const { innerWidth: width = 0, innerHeight: height = 0 } =
    (frame as HTMLIFrameElement).contentWindow ?? {};
  // Browsers differ in whether a frame's zoom reaches its document.
  const toOuter = placementOf(frame)
    .translate(left || 0, top || 0)
    .scale((outer.width - left - right) / width || 1, (outer.height - top - bottom) / height || 1);
  return { toOuter, width, height };
}

/** How the element and all around it are turned, mirrored and scaled, without where that moves it. */
function transformOf(element: Element): DOMMatrix {
  let total = new DOMMatrix();
  for (const each of drawnLine(element)) {
    const { rotate, scale, transform } = getComputedStyle(each);
    const steps = [
      /^[-\d.]+deg$/.test(rotate) ? `rotate(${rotate})` : '',
      /\d/.test(scale) ? `scale(${scale.split(' ').slice(0, 2).join()})` : '',
      transform.startsWith('matrix') ? transform : '',
    ];
    const { a, b, c, d } = new DOMMatrix(steps.join(' ').trim());
    total = new DOMMatrix([a, b, c, d, 0, 0]).multiply(total);
    if (each.matches(':modal, :popover-open')) break;
  }
  return total;
}
