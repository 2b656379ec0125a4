// Where the panel stands: clear of the picked element, until the person moves it.

import { button } from '../dom.ts';
import { GAP, putInWindow } from '../float.ts';

const WIDTH = 440;
const LEAST_WIDTH = 320;
const LEAST_HEIGHT = 200;
const TOOLBAR_HEIGHT = 48;
const STEP = 24;
const STEPS: Record<string, [number, number] | undefined> = {
  ArrowLeft: [-STEP, 0],
  ArrowRight: [STEP, 0],
  ArrowUp: [0, -STEP],
  ArrowDown: [0, STEP],
};

/** Free room for the panel. */
interface Spot {
  x: number;
  y: number;
  width: number;
  mostHeight: number;
  /** Then `y` is its lower edge. */
  growsUpward?: boolean;
}

export class Position {
  readonly #card: HTMLElement;
  #spot: Spot | undefined;
  #isMoved = false;

  constructor(card: HTMLElement) {
    this.#card = card;
  }

  /**
   * A panel that the person has moved stays, unless it would cover the element.
   * @param boxes What to keep clear of: the first that leaves enough room.
   */
  avoid(boxes: DOMRect[]): void {
    this.#isMoved &&= !boxes.slice(0, 1).some((box) => overlaps(box, this.#box));
    if (!this.#isMoved) {
      this.#spot = anywhere(innerWidth, 0);
      this.settle();
      const { height } = this.#box;
      this.#spot = boxes.map((box) => beside(box, height)).find(Boolean) ?? this.#spot;
    }
    this.settle();
  }

  makeRoomFor(part: HTMLElement): void {
    const box = offsetBox(part);
    if (overlaps(box, this.#box)) this.avoid([box]);
  }

  /** Sections grow, and must not push the panel out of the window. */
  settle(): void {
    if (!this.#spot) return;
    const { x, y, width, mostHeight, growsUpward } = this.#spot;
    const card = this.#card;
    const maxHeight = `${Math.min(mostHeight, anywhere(x, y).mostHeight)}px`;
    Object.assign(card.style, { width: `${width}px`, maxHeight });
    putInWindow(card, x, growsUpward ? y - card.offsetHeight : y, TOOLBAR_HEIGHT);
  }

  forget(): void {
    this.#isMoved = false;
  }

  /** Lets `handle` drag the panel. Gives a grip for it, which takes the arrow keys too. */
  moveBy(handle: HTMLElement): HTMLElement {
    const grip = button(undefined, () => undefined, {
      className: 'plain grip',
      title: 'Drag, or press the arrow keys',
      'aria-label': 'Move the panel',
    });
    grip.onkeydown = (event) => {
      const step = STEPS[event.code];
      if (!step) return;
      event.preventDefault();
      this.#moveTo(this.#box.x + step[0], this.#box.y + step[1]);
    };
    handle.onpointerdown = (event) => {
      const control = (event.composedPath() as Element[]).find((it) => it.localName === 'button');
      if (event.button === 0 && (!control || control === grip)) this.#drag(handle, event);
    };
    return grip;
  }

  #drag(handle: HTMLElement, start: PointerEvent): void {
    const { x, y } = this.#box;
    handle.setPointerCapture(start.pointerId);
    handle.onpointermove = ({ clientX, clientY }) =>
      this.#moveTo(x + clientX - start.clientX, y + clientY - start.clientY);
    handle.onlostpointercapture = () => (handle.onpointermove = null);
  }

  #moveTo(x: number, y: number): void {
    this.#isMoved = true;
    this.#spot = { ...anywhere(x, y), width: this.#box.width };
    this.settle();
  }

  get #box(): DOMRect {
    return offsetBox(this.#card);
  }
}

function offsetBox({ offsetLeft, offsetTop, offsetWidth, offsetHeight }: HTMLElement): DOMRect {
  return new DOMRect(offsetLeft, offsetTop, offsetWidth, offsetHeight);
}

function anywhere(x: number, y: number): Spot {
  return { x, y, width: WIDTH, mostHeight: innerHeight - TOOLBAR_HEIGHT - 2 * GAP };
}

/** The first side with room for the whole panel, or else one where it fits when narrower or lower. */
function beside({ left, top, right, bottom }: DOMRect, height: number): Spot | undefined {
  const onRight = Math.min(WIDTH, document.documentElement.clientWidth - right - 2 * GAP);
  const onLeft = Math.min(WIDTH, left - 2 * GAP);
  const below = innerHeight - TOOLBAR_HEIGHT - bottom - 2 * GAP;
  const spots: Spot[] = [
    { ...anywhere(right + GAP, top), width: onRight },
    { ...anywhere(left - GAP - onLeft, top), width: onLeft },
    { ...anywhere(left, bottom + GAP), mostHeight: below },
    { ...anywhere(left, top - GAP), mostHeight: top - 2 * GAP, growsUpward: true },
  ];
  const area = (spot: Spot) => spot.width * Math.min(spot.mostHeight, height);
  return spots
    .filter((spot) => spot.width >= LEAST_WIDTH)
    .filter((spot) => spot.mostHeight >= Math.min(height, LEAST_HEIGHT))
    .sort((a, b) => area(b) - area(a))[0];
}

function overlaps(a: DOMRect, b: DOMRect): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}
