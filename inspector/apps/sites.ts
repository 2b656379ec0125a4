// Sites on a page that may have several apps. This and what it imports load on first use.

import { decode } from '../../shared-loc/browser/decode.ts';
import { encode } from '../../shared-loc/browser/encode.ts';
import type { Location } from '../../shared-loc/browser/location.ts';
import type { ComponentQuery } from '../../shared-loc/browser/protocol.ts';
import type { Site } from '../adapter.ts';
import { isOfPage } from '../adapters/stamps.ts';
import { nearestStamped } from '../place.ts';
import type { Settings } from '../settings.ts';
import { decide } from './decide.ts';
import { addressOf, owners } from './owner.ts';
import { writerOf, type Subject } from './witness.ts';

type Question = Site | { component: ComponentQuery };
type Locate = (sites: Question[], settings: Settings) => Promise<(Location | null)[]>;

/** Has each site read by the server of its own app, and notes for each place whose it is. */
export async function locateAmongApps(
  subjects: Subject[],
  sites: Question[],
  base: Settings & { attribute: string },
  locate: Locate,
): Promise<(Location | null)[]> {
  const found: (Location | null)[] = sites.map(() => null);
  const groups = new Map<string, { settings: Settings; indexes: number[] }>();
  await Promise.all(
    subjects.map(async (subject, index) => {
      const site = sites[index];
      if (!site) return;
      const loc = typeof site === 'string' ? decode(site) : 'file' in site ? site : null;
      const stamp = typeof site === 'string' ? site : loc ? encode(loc) : undefined;
      // Pointing needs no more than the place, and must not wait to learn whose it is.
      if (loc) return void (found[index] = owned(loc, () => decide({ ...subject, stamp }, base)));
      const settings = await decide(stamp ? { ...subject, stamp } : standIn(subject, base), base);
      const group = groups.get(addressOf(settings)) ?? { settings, indexes: [] };
      groups.set(addressOf(settings), group);
      group.indexes.push(index);
    }),
  );
  await Promise.all(
    [...groups.values()].map(async ({ settings, indexes }) => {
      const own = indexes.map((index) => sites[index] ?? null);
      (await locate(own, settings)).forEach((loc, nth) => {
        found[indexes[nth] as number] = loc && owned(loc, async () => settings);
      });
    }),
  );
  return found;
}

/** A copy, since the same place can be another app's for another element. */
function owned(loc: Location, owner: () => Promise<Settings>): Location {
  const copy = { ...loc };
  owners.set(copy, owner);
  return copy;
}

/** A call of which the framework tells no script goes with the nearest stamp of a component. */
function standIn(subject: Subject, { attribute }: { attribute: string }): Subject {
  if (writerOf(subject)) return subject;
  const element = nearestStamped(subject.element, attribute);
  if (!element || isOfPage(element, attribute)) return subject;
  return { element, stamp: element.getAttribute(attribute) as string };
}
