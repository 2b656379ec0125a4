import { h } from '../dom.ts';
import { boxOf, scaleOf, track } from '../geometry.ts';
import type { Pinned } from './pinned.ts';

const LEAST_WIDTH = 180;

/** A field of ours lies over the element: the framework must find its own nodes as it left them. */
export function editInPlace(
  element: Element,
  value: string,
  save: (typed: string) => unknown,
  { overlay, signal, makeRoomFor }: Pinned,
): HTMLElement {
  const input = h('textarea.card.in-place', {
    value,
    rows: 1,
    'aria-label': 'Text. Enter saves, Escape cancels.',
  });
  copyLettering(element, input);
  track(
    () => boxOf(element),
    (box) => element.isConnected && layOver(input, box),
    signal,
  );
  input.onkeydown = (event) => {
    if (event.key !== 'Enter' || event.shiftKey || event.isComposing) return;
    event.preventDefault();
    save(input.value);
  };
  signal.addEventListener('abort', () => overlay.layer.remove(input));
  overlay.layer.add(input);
  const makeRoom = () => makeRoomFor(input);
  input.oninput = makeRoom;
  makeRoom();
  input.focus();
  input.select();
  return input;
}

/** The field can be wider than a small element, but not pass the window's edge. It grows with its text. */
function layOver(input: HTMLElement, box: DOMRect): void {
  const width = Math.max(box.width, LEAST_WIDTH);
  const left = Math.min(box.x, Math.max(box.right, document.documentElement.clientWidth) - width);
  Object.assign(input.style, {
    left: `${left}px`,
    top: `${box.y}px`,
    width: `${width}px`,
    minHeight: `${box.height}px`,
  });
}

function copyLettering(element: Element, input: HTMLElement): void {
  const { fontFamily, fontStyle, fontWeight, fontSize, lineHeight, textAlign } =
    getComputedStyle(element);
  const scale = scaleOf(element);
  const scaled = (length: string) =>
    length.endsWith('px') ? `${parseFloat(length) * scale}px` : length;
  Object.assign(input.style, { fontFamily, fontStyle, fontWeight, textAlign });
  Object.assign(input.style, { fontSize: scaled(fontSize), lineHeight: scaled(lineHeight) });
}
