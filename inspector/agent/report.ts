import { decode } from '../../shared-loc/browser/decode.ts';
import { allElements } from '../../shared-loc/browser/find-elements.ts';
import type {
  ElementReport,
  LineQuery,
  PageReport,
  StampCount,
} from '../../shared-loc/browser/protocol.ts';
import { addressOf, mayBeSeveral, settingsFor } from '../apps/owner.ts';
import { inspect, toOwnedLocations } from '../inspect.ts';
import type { OverlaySettings } from '../overlay/overlay-settings.ts';
import { calledFrom, type Match } from './called-from.ts';
import { isSecretField, REDACTED, redactor } from './redact.ts';
import { serialise } from './serialise.ts';
import { findWords, reportWords, type PlacedWords } from './words.ts';

const MOST_ELEMENTS = 5;
const MOST_LINKS = 12;

const STYLES =
  'display position visibility opacity color background-color font-family font-size font-weight line-height margin padding border border-radius overflow z-index'.split(
    ' ',
  );

export function pageRedactor(): (text: string) => string {
  return redactor(
    [...allElements(document)].filter(
      ({ localName }) => localName === 'input' || localName === 'textarea',
    ),
  );
}

export function pageUrl(): string {
  return pageRedactor()(location.href).slice(0, 500);
}

export function countStamps({ attribute }: OverlaySettings): StampCount {
  const values = [...allElements(document)].flatMap((each) => each.getAttribute(attribute) || []);
  const named = values.flatMap((value) => decode(value)?.file ?? []);
  const files = [...new Set(named)];
  return {
    url: pageUrl(),
    stamps: named.length,
    files: files.length,
    samples: files.slice(0, MOST_ELEMENTS),
    others: values.length - named.length,
  };
}

/** What one line of source looks like in this page. */
export async function reportLine(query: LineQuery, settings: OverlaySettings): Promise<PageReport> {
  const all = [...allElements(document)];
  const stamped = all.filter((element) => {
    const stamp = element.getAttribute(settings.attribute) ?? '';
    const loc = decode(stamp);
    return loc ? loc.file === query.file && loc.line === query.line : query.ids.includes(stamp);
  });
  const { roots, incomplete } = await calledFrom(query, all, settings);
  const matches = [...(await placed(stamped, settings)), ...roots];
  const owners = await Promise.all(matches.map(({ loc }) => settingsFor(loc, settings)));
  const addresses = owners.map(addressOf);
  const own = matches.filter((_, index) => addresses[index] === addressOf(settings));
  const found = [...new Set(own.map(({ element }) => element))];
  const refusal = owners.find((owner) => owner.refusal)?.refusal;
  const first = found.slice(0, MOST_ELEMENTS);
  const words = await findWords(first, settings);
  const elements = await Promise.all(
    first.map((element, index) => reportElement(element, words[index], settings)),
  );
  return { url: pageUrl(), total: found.length, elements, incomplete: incomplete ?? refusal };
}

async function placed(elements: Element[], settings: OverlaySettings): Promise<Match[]> {
  const subjects = elements.map((element) => ({ element, loc: null }));
  if (!mayBeSeveral(subjects)) return subjects;
  const stamps = elements.map((element) => element.getAttribute(settings.attribute));
  const locs = await toOwnedLocations(subjects, stamps, settings);
  return elements.flatMap((element, index) => (locs[index] ? { element, loc: locs[index] } : []));
}

export async function reportElement(
  element: Element,
  words: PlacedWords | undefined,
  settings: OverlaySettings,
): Promise<ElementReport> {
  const redact = pageRedactor();
  const { loc, exact, chain } = await inspect(element, settings);
  const { x, y, width, height } = element.getBoundingClientRect();
  const style = getComputedStyle(element);
  const attributes: Record<string, unknown> = Object.fromEntries(
    [...element.attributes].map(({ name, value }) => [name, value]),
  );
  if ('value' in element && /^(?:input|textarea|select)$/.test(element.localName))
    attributes.value = isSecretField(element) ? REDACTED : element.value;
  return {
    tag: element.localName,
    loc,
    exact,
    attributes: serialise(attributes, redact, 1500),
    text: isSecretField(element)
      ? REDACTED
      : String(
          serialise(((element as HTMLElement).innerText ?? element.textContent).trim(), redact, 0),
        ),
    words: words && reportWords(words, redact),
    box: { x, y, width, height },
    styles: Object.fromEntries(
      STYLES.map((name) => [name, style.getPropertyValue(name).slice(0, 100)]),
    ),
    // The innermost components matter most, and get the most room.
    chain: chain.slice(0, MOST_LINKS).map(({ name, site, definition, props, state }, index) => {
      const budget = 1500 / (index + 1);
      return {
        name: name.slice(0, 100),
        site,
        ...(definition && { definition }),
        props: serialise(props, redact, budget),
        state: serialise(state, redact, budget),
      };
    }),
    totalLinks: chain.length,
  };
}
