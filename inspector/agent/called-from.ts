import { isSameComponent } from '../../shared-loc/browser/component-name.ts';
import type { Location } from '../../shared-loc/browser/location.ts';
import type { LineQuery } from '../../shared-loc/browser/protocol.ts';
import type { Frame } from '../adapter.ts';
import { mayBeSeveral } from '../apps/owner.ts';
import { MOST_SITES, siteOf, toLocations, toOwnedLocations } from '../inspect.ts';
import { componentStarts } from '../overlay/component-index.ts';
import type { OverlaySettings } from '../overlay/overlay-settings.ts';

/** Half of what the server waits for a page. */
const MOST_MILLISECONDS = 4000;

export interface Match {
  element: Element;
  /** Tells whose it is. Without one, it is the only app's. */
  loc: Location | null;
}

interface Called {
  roots: Match[];
  /** Why there may be more. */
  incomplete?: string;
}

/** The outermost elements of the components whose tags are on the line. */
export async function calledFrom(
  { file, line, calls }: LineQuery,
  all: Element[],
  settings: OverlaySettings,
): Promise<Called> {
  if (calls.length === 0) return { roots: [] };
  const deadline = performance.now() + MOST_MILLISECONDS;
  const framesStartingAt = componentStarts(settings);
  // Time can run out, and a tag is usually named like its component.
  const candidates = all
    .flatMap((element) =>
      framesStartingAt(element).map((frame) => {
        const isNamed = calls.some((call) => isSameComponent(call, frame.name));
        return { element, frame, isNamed };
      }),
    )
    .sort((a, b) => Number(b.isNamed) - Number(a.isNamed));
  const sites = await (mayBeSeveral(candidates) ? ownedSitesUntil : sitesUntil)(
    deadline,
    candidates,
    settings,
  );
  const roots = candidates
    .map(({ element }, index) => ({ element, loc: sites[index] ?? null }))
    .filter(({ loc }) => loc?.file === file && loc.line === line);
  if (sites.length < candidates.length) {
    const incomplete = `The search was cut short after ${sites.length} of ${candidates.length} components.`;
    return { roots, incomplete };
  }
  const lost = candidates.find(({ isNamed }, index) => isNamed && !sites[index]);
  if (!lost || roots.length > 0) return { roots };
  const incomplete = `A ${lost.frame.name.slice(0, 100)} is in the page whose call site is not known. It may be this line's.`;
  return { roots, incomplete };
}

/** The sites of the first candidates, as many as there is time for. Equal ones are traced once. */
async function sitesUntil(
  deadline: number,
  candidates: { frame: Frame }[],
  settings: OverlaySettings,
): Promise<(Location | null | undefined)[]> {
  const traced = new Map<string, Location | null | undefined>();
  const keys: string[] = [];
  do {
    const batch = candidates.slice(keys.length, keys.length + MOST_SITES);
    const sites = await Promise.all(batch.map(({ frame }) => siteOf(frame)));
    const keyed = sites.map((site) => [JSON.stringify(site), site] as const);
    const fresh = new Map(keyed.filter(([key]) => !traced.has(key)));
    const locations = await toLocations([...fresh.values()], settings);
    [...fresh.keys()].forEach((key, index) => traced.set(key, locations[index]));
    keys.push(...keyed.map(([key]) => key));
  } while (keys.length < candidates.length && performance.now() < deadline);
  return keys.map((key) => traced.get(key));
}

/** As `sitesUntil`, where equal sites can be of different apps. */
async function ownedSitesUntil(
  deadline: number,
  candidates: { element: Element; frame: Frame }[],
  settings: OverlaySettings,
): Promise<(Location | null)[]> {
  const found: (Location | null)[] = [];
  do {
    const batch = candidates.slice(found.length, found.length + MOST_SITES);
    const subjects = batch.map(({ element, frame: { instance } }) => ({ element, instance }));
    const sites = await Promise.all(batch.map(({ frame }) => siteOf(frame)));
    found.push(...(await toOwnedLocations(subjects, sites, settings)));
  } while (found.length < candidates.length && performance.now() < deadline);
  return found;
}
