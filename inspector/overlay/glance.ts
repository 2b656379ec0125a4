import { decode } from '../../shared-loc/browser/decode.ts';
import type { Location } from '../../shared-loc/browser/location.ts';
import type { Frame } from '../adapter.ts';
import { framesAround } from '../frames.ts';
import { nearestStamped, placeOf, type Place } from '../place.ts';
import type { OverlaySettings } from './overlay-settings.ts';

export interface Glance extends Place {
  /** The innermost component. */
  name: string | undefined;
}

/** As much of `inspect`'s answer as the page has at hand, without waiting. */
export function glance(element: Element, settings: OverlaySettings): Glance {
  const owned = framesAround(element, settings);
  const stamped = nearestStamped(element, settings.attribute);
  const stamp = decode(stamped?.getAttribute(settings.attribute));
  let isSure = true;
  function siteAt(frame: Pick<Frame, 'site'>): Location | null {
    const site = siteAtHand(frame);
    isSure &&= site !== undefined;
    return site ?? null;
  }
  const tag = stamped === element ? null : siteAt({ site: () => owned.site ?? null });
  const { loc, exact } = placeOf(element, { owned, stamp, tag, siteAt }, settings);
  return {
    // An ID has no place until the server has read it.
    loc: stamped === element ? stamp : loc,
    // A site that is still to come may be nearer than the one that was found.
    exact: exact && isSure,
    name: owned.frames.find((frame) => !frame.internal || siteAtHand(frame))?.name,
  };
}

/** Gives `undefined` for a site that takes a request. */
function siteAtHand(frame: Pick<Frame, 'site'>): Location | null | undefined {
  try {
    const site = frame.site();
    if (!site) return null;
    if (typeof site === 'string') return decode(site) ?? undefined;
    if ('then' in site) return void site.catch(() => undefined);
    return 'file' in site ? site : undefined;
  } catch {
    return null;
  }
}
