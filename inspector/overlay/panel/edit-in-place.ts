import { h, place } from '../dom.ts';
import { boxOf, scaleOf, track } from '../geometry.ts';
import type { Pinned } from './pinned.ts';

/** A field of ours lies over the element: the framework must find its own nodes as it left them. */
export function editInPlace(
  element: Element,
  value: string,
  save: (typed: string) => unknown,
  { overlay, signal }: Pinned,
): HTMLElement {
  const input = h('textarea.card.in-place', {
    value,
    'aria-label': 'Text. Enter saves, Escape cancels.',
  });
  copyLettering(element, input);
  track(
    () => boxOf(element),
    (box) => element.isConnected && place(input, box),
    signal,
  );
  input.onkeydown = (event) => {
    if (event.key !== 'Enter' || event.shiftKey || event.isComposing) return;
    event.preventDefault();
    save(input.value);
  };
  signal.addEventListener('abort', () => overlay.layer.remove(input));
  overlay.layer.add(input);
  input.focus();
  input.select();
  return input;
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
