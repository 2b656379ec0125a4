import { LocstampError } from '../../shared-loc/browser/error.ts';
import type { Location } from '../../shared-loc/browser/location.ts';
import type { TextPlaces } from '../../shared-loc/browser/text.ts';
import { owners, settingsFor } from '../apps/owner.ts';
import { inspect, type InspectOptions } from '../inspect.ts';
import { post } from '../server.ts';
import { withDefaults, type Settings } from '../settings.ts';
import { queryFor } from './query.ts';
import { shownBy, type Shown } from './shown.ts';

export interface TextLocation {
  /** Where the text's first character is written, inside any quotes, or `null` when that isn't sure. */
  loc: Location | null;
  /** The possible places, likeliest first. */
  candidates: Location[];
}

const NOWHERE: TextPlaces = { written: null, candidates: [] };

/** Where the words of an element or a text node are written. Without a dev server, nowhere. */
export async function locateText(
  node: Element | Text,
  options?: InspectOptions,
): Promise<TextLocation> {
  if (node?.nodeType !== 1 && node?.nodeType !== 3)
    throw new LocstampError('BAD_ARGUMENT', 'locateText needs a DOM element or a text node.');
  const shown = shownBy(node);
  const [places = NOWHERE] = shown
    ? await findTexts([shown], withDefaults<Settings>(options)).catch(() => [])
    : [];
  return toTextLocation(places);
}

export function toTextLocation({ written, candidates }: TextPlaces): TextLocation {
  return { loc: written?.loc ?? null, candidates: candidates.map(({ loc }) => loc) };
}

/** Asks once for all. They go to the app of the first. */
export async function findTexts(
  all: Shown[],
  base: Settings & { attribute: string },
): Promise<TextPlaces[]> {
  const inspected = await Promise.all(
    all.map(async (shown) => ({ shown, found: await inspect(shown.element, base) })),
  );
  const settings = await settingsFor(inspected[0]?.found.loc ?? null, base);
  const queries = inspected.map(({ shown, found }) => queryFor(shown, found, base));
  const { texts } = await post<{ texts: TextPlaces[] }>(settings, 'texts', { queries });
  for (const places of texts) {
    for (const { loc } of places.candidates) owners.set(loc, async () => settings);
    places.written &&= places.candidates[0] ?? null;
  }
  return texts;
}
