// How often the page shows one written string, since an edit changes it everywhere.

import { allElements } from '../../../shared-loc/browser/find-elements.ts';
import { isSamePlace } from '../../../shared-loc/browser/location.ts';
import type { WrittenText } from '../../../shared-loc/browser/text.ts';
import { findTexts } from '../../text/locate-text.ts';
import { allShownBy, type Shown } from '../../text/shown.ts';
import { HOST_NAME } from '../flat-tree.ts';
import type { OverlaySettings } from '../overlay-settings.ts';

/** What one request takes. */
const MOST_ASKED = 100;

/** Gives "3", "up to 3" or "at least 101", and nothing when only the picked element shows it. */
export async function countShowings(
  picked: Shown,
  written: WrittenText,
  settings: OverlaySettings,
): Promise<string> {
  const others = lookalikes(picked, written);
  if (others.length === 0) return '';
  const answers = await findTexts(others.slice(0, MOST_ASKED), settings).catch(() => undefined);
  if (!answers) return `up to ${others.length + 1}`;
  const isIt = (each: WrittenText | null) => !!each && isSamePlace(each.loc, written.loc);
  const sure = answers.filter((each) => isIt(each.written)).length;
  const possible = answers.filter(({ candidates }) => candidates.some(isIt)).length;
  if (possible === 0) return '';
  if (others.length > MOST_ASKED)
    return sure > 0 ? `at least ${sure + 1}` : `up to ${others.length + 1}`;
  return sure === possible ? String(sure + 1) : `up to ${possible + 1}`;
}

/** The other texts that have the string's words in them, the equal ones first. */
function lookalikes(picked: Shown, written: WrittenText): Shown[] {
  const words = longestShown(picked, written).split(/\s+/);
  const pattern = new RegExp(words.map((each) => each.replace(/\W/g, '\\$&')).join('\\s*'));
  const isOurs = (element: Element) =>
    (element.getRootNode() as Partial<ShadowRoot>).host?.localName === HOST_NAME;
  // A component's host keeps the attributes that it shows further in.
  const isPicked = ({ element, attribute }: Shown) =>
    element === picked.element
      ? attribute === picked.attribute
      : !!attribute && element.contains(picked.element);
  const differs = ({ text }: Shown) => Number(text.trim() !== picked.text.trim());
  return [...allElements(picked.element.ownerDocument.body)]
    .filter((element) => !isOurs(element))
    .flatMap(allShownBy)
    .filter((each) => !isPicked(each))
    .map((each) => ({ ...each, at: each.text.search(pattern) }))
    .filter(({ at, element }) => at >= 0 && !isSpacer(element))
    .sort((a, b) => differs(a) - differs(b));
}

/** A copy that nobody sees or hears, such as the one that keeps a gap open for a field's label. */
function isSpacer(element: Element): boolean {
  const { opacity, visibility } = getComputedStyle(element);
  return (opacity === '0' || visibility === 'hidden') && !!element.closest('[aria-hidden=true]');
}

/** Of a message, the page shows only the runs between its placeholders. */
function longestShown({ text }: Shown, { kind, value }: WrittenText): string {
  const runs = kind === 'message' ? value.split(/<[^>]*>|[{}|#]/).map((each) => each.trim()) : [];
  const shown = runs.filter((each) => each && text.includes(each));
  return shown.sort((a, b) => b.length - a.length)[0] ?? value.trim();
}
