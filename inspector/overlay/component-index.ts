import { allElements } from '../../shared-loc/browser/find-elements.ts';
import type { Frame } from '../adapter.ts';
import { lineOf, parentElement } from '../ancestors.ts';
import { framesAround } from '../frames.ts';
import type { OverlaySettings } from './overlay-settings.ts';

/** A large page is walked in turns of this length, so that it never stalls. */
const WORK_MILLISECONDS = 12;

/** The components whose outermost element this is, innermost first. */
export type FramesStartingAt = (element: Element) => Frame[];

/**
 * For many elements at one moment. In document order, each element's chain is read once, since it is
 * kept for as long as its descendants come.
 */
export function componentStarts(settings: OverlaySettings): FramesStartingAt {
  const open: { element: Element; frames: Frame[]; instances?: Set<object> }[] = [];
  const enter = (element: Element) => {
    const { frames } = framesAround(element, settings);
    open.push({ element, frames });
    return frames;
  };
  return (element) => {
    const parent = parentElement(element);
    while (open.length > 0 && open.at(-1)?.element !== parent) open.pop();
    if (parent && open.length === 0) enter(parent);
    const outer = open.at(-1);
    const above = outer && (outer.instances ??= new Set(outer.frames.map((each) => each.instance)));
    return enter(element).filter(({ instance }) => !above?.has(instance));
  };
}

/** The outermost elements of an instance, side by side, of which one is or holds `inside`. */
export function elementsOf(
  instance: object,
  inside: Element,
  settings: OverlaySettings,
): Element[] {
  const isIts = (element: Element) =>
    framesAround(element, settings).frames.some((frame) => frame.instance === instance);
  const outermost = [...lineOf(inside)].findLast(isIts);
  if (!outermost) return [];
  const found = [outermost];
  for (const way of ['previousElementSibling', 'nextElementSibling'] as const)
    for (let each = outermost[way]; each && isIts(each); each = each[way]) found.push(each);
  return found;
}

/** Every instance in the page of the component that `instance` is one of, with its first element. */
export async function instancesLike(
  instance: object,
  inside: Element,
  settings: OverlaySettings,
  signal: AbortSignal,
): Promise<Map<object, Element>> {
  const { type } =
    framesAround(inside, settings).frames.find((frame) => frame.instance === instance) ?? {};
  const framesStartingAt = componentStarts(settings);
  const found = new Map<object, Element>();
  let turnEnds = 0;
  for (const element of [...allElements(inside.ownerDocument.body)]) {
    if (performance.now() > turnEnds) {
      await new Promise((resolve) => setTimeout(resolve));
      if (signal.aborted) break;
      turnEnds = performance.now() + WORK_MILLISECONDS;
    }
    for (const frame of framesStartingAt(element))
      if (frame.type === type && !found.has(frame.instance)) found.set(frame.instance, element);
  }
  return found;
}
