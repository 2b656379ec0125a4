import type { WordsReport } from '../../shared-loc/browser/protocol.ts';
import type { TextPlaces } from '../../shared-loc/browser/text.ts';
import type { OverlaySettings } from '../overlay/overlay-settings.ts';
import { findTexts } from '../text/locate-text.ts';
import { shownBy, type Shown } from '../text/shown.ts';
import { isSecretField } from './redact.ts';
import { serialise } from './serialise.ts';

const MOST_CANDIDATES = 5;

export interface PlacedWords {
  shown: Shown;
  places: TextPlaces;
}

/** Each element's words, in one request. If that fails, a report is still worth having without them. */
export async function findWords(
  elements: Element[],
  settings: OverlaySettings,
): Promise<(PlacedWords | undefined)[]> {
  const all = elements.map((element) => shownBy(element));
  const asked = all.filter((shown) => shown !== undefined);
  const answers = asked.length > 0 ? await findTexts(asked, settings).catch(() => []) : [];
  return all.map((shown) => {
    const places = shown && answers[asked.indexOf(shown)];
    return places && { shown, places };
  });
}

export function reportWords(
  { shown: { element, text, attribute }, places: { written, candidates } }: PlacedWords,
  redact: (text: string) => string,
): WordsReport | undefined {
  // A textarea's text node is its value.
  if (!attribute && isSecretField(element)) return undefined;
  // The source has the same words as the page, and so the same secrets.
  const hide = (words: string) => String(serialise(words.trim(), redact, 0));
  return {
    text: hide(text),
    attribute,
    loc: written?.loc ?? null,
    key: written?.key && hide(written.key),
    language: written?.language,
    candidates: candidates.slice(0, MOST_CANDIDATES).map(({ loc, kind, value, key, language }) => ({
      loc,
      kind,
      value: hide(value),
      key: key && hide(key),
      language,
    })),
    totalCandidates: candidates.length,
  };
}
