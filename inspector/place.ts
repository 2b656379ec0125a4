import type { Location } from '../shared-loc/browser/location.ts';
import type { Frame } from './adapter.ts';
import { lineOf } from './ancestors.ts';
import { framesAround, type Owned } from './frames.ts';
import type { Settings } from './settings.ts';

export interface Place {
  /** The element's own tag, the user's tag that made a library draw it, or else one around it. */
  loc: Location | null;
  /** Whether `loc` is the tag that made the element, and not only the nearest known one around it. */
  exact: boolean;
}

/** What is known of an element. Sites are asked for one by one, and only as far as needed. */
interface Clues {
  owned: Owned;
  /** Where the stamp of `nearestStamped` points. */
  stamp: Location | null;
  /** Where `owned.site` points. */
  tag: Location | null;
  siteAt(frame: Frame): Location | null;
}

export function nearestStamped(element: Element, attribute: string): Element | undefined {
  for (const each of lineOf(element)) if (each.getAttribute(attribute)) return each;
}

export function placeOf(
  element: Element,
  { owned: { frames, makers }, stamp, tag, siteAt }: Clues,
  settings: Settings & { attribute: string },
): Place {
  const firstSite = (some: Frame[]) => {
    const frame = some.find(siteAt);
    return frame && siteAt(frame);
  };
  const stamped = nearestStamped(element, settings.attribute);
  const own = stamped === element ? stamp : (tag ?? firstSite(makers()));
  if (own) return { loc: own, exact: true };
  // The components that begin inside the stamped element stand nearer than its stamp.
  const above = new Set(
    stamped && framesAround(stamped, settings).frames.map(({ instance }) => instance),
  );
  const within = frames.filter(({ instance }) => !above.has(instance));
  const isDrawnByLibrary =
    within.every(({ instance, internal }) => internal && 'shadowRoot' in instance) &&
    !frames.some(({ instance, internal }) => instance === stamped && internal === false);
  if (stamp && isDrawnByLibrary && isInShadowOf(stamped, element))
    return { loc: stamp, exact: true };
  return { loc: firstSite(within) ?? stamp ?? firstSite(frames) ?? null, exact: false };
}

/** A custom element's tag is the call that draws its shadow root. */
function isInShadowOf(outer: Element | undefined, element: Element): boolean {
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return !!host?.localName?.includes('-') && (host === outer || isInShadowOf(outer, host));
}
