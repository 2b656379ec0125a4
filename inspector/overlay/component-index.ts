import { allElements } from '../../shared-loc/browser/find-elements.ts';
import type { Frame } from '../adapter.ts';
import { parentElement } from '../ancestors.ts';
import { framesAround } from '../frames.ts';
import type { OverlaySettings } from './overlay-settings.ts';

type Start = [outermost: Element, frame: Frame];

const walked = new Map<Document, Start[]>();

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

/** Every instance in the page of the component that `instance` is one of, with its outermost elements. */
export function instancesLike(
  instance: object,
  inside: Element,
  settings: OverlaySettings,
): Map<object, Element[]> {
  const { type } =
    framesAround(inside, settings).frames.find((frame) => frame.instance === instance) ?? {};
  const found = new Map<object, Element[]>();
  for (const [element, frame] of startsIn(inside.ownerDocument, settings)) {
    if (frame.type !== type) continue;
    if (!found.get(frame.instance)?.push(element)) found.set(frame.instance, [element]);
  }
  return found;
}

/** The panel's sections are made in one go, and share one walk of the page. */
function startsIn(page: Document, settings: OverlaySettings): Start[] {
  const known = walked.get(page);
  if (known) return known;
  const framesStartingAt = componentStarts(settings);
  const starts: Start[] = [];
  for (const element of allElements(page.body))
    for (const frame of framesStartingAt(element)) starts.push([element, frame]);
  walked.set(page, starts);
  queueMicrotask(() => walked.delete(page));
  return starts;
}
