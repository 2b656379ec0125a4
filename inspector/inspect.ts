import { decode } from '../shared-loc/browser/decode.ts';
import { LocstampError } from '../shared-loc/browser/error.ts';
import type { Location } from '../shared-loc/browser/location.ts';
import type { ComponentQuery, Places } from '../shared-loc/browser/protocol.ts';
import type { Adapter, Frame, Site } from './adapter.ts';
import { lineOf } from './ancestors.ts';
import { mayBeSeveral } from './apps/owner.ts';
import type { Subject } from './apps/witness.ts';
import { framesAround } from './frames.ts';
import { nearestStamped, placeOf, type Place } from './place.ts';
import { post } from './server.ts';
import { withDefaults, type Settings } from './settings.ts';

export interface Link {
  name: string;
  /** Where the component's tag stands. `null` when no tag of the user's called it, as for a root. */
  site: Location | null;
  /** For a link without a site, where the component itself is written, if that is known. */
  definition: Location | null;
  props: Record<string, unknown>;
  /** Where the framework exposes it. */
  state?: unknown;
  /** The framework's own live object. It is not enumerable, so a link can be printed. */
  readonly instance: object;
}

export interface Inspection extends Place {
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

/** As many of each kind as the server takes in one request. */
export const MOST_SITES = 500;

/** A hot update that moves a declaration makes a new `type`, so these stay true. */
const definitions = new WeakMap<object, Location | null>();
/** An adapter gives the same hint again for as long as it holds. */
const traced = new WeakMap<object, Location | null>();
const keyOf = ({ type, instance }: Frame) => (Object(type) === type ? (type as object) : instance);

/** Where an element comes from, and the components that it stands in. */
export async function inspect(element: Element, options?: InspectOptions): Promise<Inspection> {
  if (element?.nodeType !== 1)
    throw new LocstampError('BAD_ARGUMENT', 'inspect needs a DOM element.');
  const settings = withDefaults<Settings>(options);
  const owned = framesAround(element, settings);
  const { frames, site = null } = owned;
  const stamped = nearestStamped(element, settings.attribute);
  const sites = await Promise.all(frames.map(siteOf));
  const uncalled = frames.filter(
    (frame, index) =>
      mayLackTag(sites[index]) && frame.file && !frame.internal && !definitions.has(keyOf(frame)),
  );
  const [stamp = null, tag = null, ...locations] = await toOwnedLocations(
    [
      { element: stamped ?? element },
      { element },
      ...frames.map(({ instance }) => ({ element, instance })),
      ...uncalled.map(({ file }) => ({ element, file })),
    ],
    [
      stamped?.getAttribute(settings.attribute) ?? null,
      site,
      ...sites,
      ...uncalled.map((frame) => ({ component: queryFor(frame, element, settings.attribute) })),
    ],
    settings,
  );
  uncalled.forEach((frame, index) =>
    definitions.set(keyOf(frame), locations[frames.length + index] ?? null),
  );
  const siteAt = (frame: Frame) => locations[frames.indexOf(frame)] ?? null;
  const chain = frames.flatMap((frame) =>
    frame.internal && !siteAt(frame) ? [] : toLink(frame, siteAt(frame)),
  );
  return { ...placeOf(element, { owned, stamp, tag, siteAt }, settings), chain };
}

/** A hint can turn out to lead to no tag, as that of a `createElement` call does. */
function mayLackTag(site: Site | undefined): boolean {
  return !site || (typeof site === 'object' && 'hint' in site);
}

export async function siteOf(frame: Frame): Promise<Site> {
  try {
    return await frame.site();
  } catch {
    return null;
  }
}

function queryFor({ name, file }: Frame, inside: Element, attribute: string): ComponentQuery {
  const near = [...lineOf(inside)].flatMap(
    (each) => decode(each.getAttribute(attribute))?.file ?? [],
  );
  return { name, file, near: [...new Set(near)] };
}

/** As `toLocations`, on a page where each of the sites can be another app's. */
export async function toOwnedLocations(
  subjects: Subject[],
  sites: Parameters<typeof toLocations>[0],
  settings: Settings & { attribute: string },
): Promise<(Location | null)[]> {
  if (!mayBeSeveral(subjects)) return toLocations(sites, settings);
  const apps = await import('./apps/sites.ts').catch(() => undefined);
  return apps?.locateAmongApps(subjects, sites, settings, toLocations) ?? sites.map(() => null);
}

/** Asks the server, in batches, for all that the page cannot read by itself. Without one, those are `null`. */
export async function toLocations(
  sites: (Site | { component: ComponentQuery })[],
  settings: Settings,
): Promise<(Location | null)[]> {
  if (sites.length > MOST_SITES) {
    const parts = [sites.slice(0, MOST_SITES), sites.slice(MOST_SITES)];
    return (await Promise.all(parts.map((part) => toLocations(part, settings)))).flat();
  }
  const body = { hints: [] as unknown[], locs: [] as unknown[], components: [] as unknown[] };
  let answer: Places | undefined;
  let asks = false;
  function ask(list: unknown[], item: unknown, field: keyof Places) {
    const index = list.push(item) - 1;
    asks = true;
    return () => answer?.[field]?.[index] ?? null;
  }
  const readers = sites.map((site) => {
    if (typeof site === 'string') {
      const loc = decode(site);
      // A stamp that the page cannot decode is an ID.
      return loc || !site ? () => loc : ask(body.locs, site, 'locs');
    }
    if (!site || 'file' in site) return () => site;
    if ('component' in site) return ask(body.components, site.component, 'definitions');
    if (traced.has(site)) return () => traced.get(site) ?? null;
    const read = ask(body.hints, site.hint, 'sites');
    return () => (answer && traced.set(site, read()), read());
  });
  if (asks) answer = await post<Places>(settings, 'sites', body).catch(() => undefined);
  return readers.map((read) => read());
}

function toLink(frame: Frame, site: Location | null): Link {
  const definition = (!site && definitions.get(keyOf(frame))) || null;
  const link = { name: frame.name, site, definition, props: frame.props(), state: frame.state?.() };
  return Object.defineProperty(link, 'instance', { value: frame.instance }) as Link;
}
