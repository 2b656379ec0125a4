import { allElements } from '../../shared-loc/browser/find-elements.ts';
import type { Frame } from '../adapter.ts';
import { parentElement } from '../ancestors.ts';
import { framesAround } from '../frames.ts';
import type { OverlaySettings } from './overlay-settings.ts';

/** The components whose outermost element this is, innermost first. */
export function framesStartingAt(element: Element, settings: OverlaySettings): Frame[] {
  const { frames } = framesAround(element, settings);
  const parent = parentElement(element);
  const above = new Set(
    parent && framesAround(parent, settings).frames.map(({ instance }) => instance),
  );
  return frames.filter(({ instance }) => !above.has(instance));
}

/** Every instance in the page of the component that `instance` is one of, with its outermost elements. */
export function instancesLike(
  instance: object,
  inside: Element,
  settings: OverlaySettings,
): Map<object, Element[]> {
  const { type } =
    framesAround(inside, settings).frames.find((frame) => frame.instance === instance) ?? {};
  const found = new Map<object, Element[]>();
  for (const element of allElements(inside.ownerDocument.body)) {
    for (const frame of framesStartingAt(element, settings)) {
      if (frame.type === type)
        found.set(frame.instance, [...(found.get(frame.instance) ?? []), element]);
    }
  }
  return found;
}
