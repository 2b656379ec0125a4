import { decode } from '../shared-loc/browser/decode.ts';
import { LocstampError } from '../shared-loc/browser/error.ts';
import type { Location } from '../shared-loc/browser/location.ts';
import type { Adapter, Frame, Site } from './adapter.ts';
import { lineOf } from './ancestors.ts';
import { framesAround } from './frames.ts';
import { post } from './server.ts';
import { withDefaults, type Settings } from './settings.ts';

export interface Link {
  name: string;
  /** Where the component's tag stands. `null` when no tag of the user's called it, as for a root. */
  site: Location | null;
  props: Record<string, unknown>;
  /** Where the framework exposes it. */
  state?: unknown;
  /** The framework's own live object. It is not enumerable, so a link can be printed. */
  readonly instance: object;
}

export interface Inspection {
  /** The element's own tag, the user's tag that made a library draw it, or else one around it. */
  loc: Location | null;
  /** Whether `loc` is the tag that made the element, and not only the nearest known one around it. */
  exact: boolean;
  /** The components around the element, innermost first. */
  chain: Link[];
}

export interface InspectOptions {
  /** @default 'data-loc' */
  attribute?: string;
  /** Where the routes are, when not on the page's own server. */
  server?: string;
  /** Asked before the built-in ones. */
  adapters?: readonly Adapter[];
}

/** Where an element comes from, and the components that it stands in. */
export async function inspect(element: Element, options?: InspectOptions): Promise<Inspection> {
  if (element?.nodeType !== 1)
    throw new LocstampError('BAD_ARGUMENT', 'inspect needs a DOM element.');
  const settings = withDefaults<Settings>(options);
  const { frames, makers, site = null } = framesAround(element, settings);
  const stamped = [...lineOf(element)].find((each) => each.getAttribute(settings.attribute));
  const sites = await Promise.all(frames.map(siteOf));
  const [stamp = null, tag, ...locations] = await toLocations(
    [stamped?.getAttribute(settings.attribute) ?? null, site, ...sites],
    settings,
  );
  const siteAt = (frame: Frame) => locations[frames.indexOf(frame)] ?? null;
  const firstSite = (some: Frame[]) => some.map(siteAt).find(Boolean);
  const chain = frames.flatMap((frame) =>
    frame.internal && !siteAt(frame) ? [] : toLink(frame, siteAt(frame)),
  );
  const own = stamped === element ? stamp : (tag ?? firstSite(makers()));
  if (own) return { loc: own, exact: true, chain };
  const around = firstSite(framesWithin(stamped, frames, settings)) ?? stamp ?? firstSite(frames);
  return { loc: around ?? null, exact: false, chain };
}

/** The components that begin inside `outer`, and so stand nearer than its stamp. */
function framesWithin(
  outer: Element | undefined,
  frames: Frame[],
  settings: Settings & { attribute: string },
): Frame[] {
  const above = new Set(outer && framesAround(outer, settings).frames.map((each) => each.instance));
  return frames.filter(({ instance }) => !above.has(instance));
}

export async function siteOf(frame: Frame): Promise<Site> {
  try {
    return await frame.site();
  } catch {
    return null;
  }
}

/** Asks the server once for all that the page cannot read by itself. Without one, those are `null`. */
export async function toLocations(sites: Site[], settings: Settings): Promise<(Location | null)[]> {
  const known = sites.map((site) =>
    typeof site === 'string' ? decode(site) : site && 'file' in site ? site : null,
  );
  async function ask(
    route: string,
    question: string,
    answer: string,
    pick: (site: Site) => unknown,
  ): Promise<void> {
    const open = sites.flatMap((site, index) => (!known[index] && pick(site) ? index : []));
    if (open.length === 0) return;
    const body = { [question]: open.map((index) => pick(sites[index] ?? null)) };
    const found = await post<Record<string, (Location | null)[]>>(settings, route, body).catch(
      () => undefined,
    );
    open.forEach((index, nth) => (known[index] = found?.[answer]?.[nth] ?? null));
  }
  await Promise.all([
    ask('sites', 'hints', 'sites', (site) => (site as { hint?: unknown } | null)?.hint),
    // A stamp that the page cannot decode is an ID.
    ask('resolve', 'locs', 'locs', (site) => typeof site === 'string' && site),
  ]);
  return known;
}

function toLink(frame: Frame, site: Location | null): Link {
  const link = { name: frame.name, site, props: frame.props(), state: frame.state?.() };
  return Object.defineProperty(link, 'instance', { value: frame.instance }) as Link;
}
