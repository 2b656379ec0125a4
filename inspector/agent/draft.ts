import { encode } from '../../shared-loc/browser/encode.ts';
import { contextSize, MOST_CONTEXT_CHARACTERS } from '../../shared-loc/browser/note-limits.ts';
import type { ElementReport } from '../../shared-loc/browser/protocol.ts';
import type { OverlaySettings } from '../overlay/overlay-settings.ts';
import { post } from '../server.ts';
import { pageUrl, reportElement } from './report.ts';
import { findWords, type PlacedWords } from './words.ts';

/** An element as it was when the person added it. It may be gone by the time the note is sent. */
export interface Picked {
  element: Element;
  url: string;
  report: ElementReport;
}

/** A note that is not sent yet. */
export interface Draft {
  text: string;
  picked: Picked[];
  /** The element that was pinned when the text was typed. */
  typedAt?: Element;
}

/** @param pointedAt The words under the pointer, which need not be the element's first. */
export async function pick(
  element: Element,
  pointedAt: PlacedWords | undefined,
  settings: OverlaySettings,
): Promise<Picked> {
  const url = pageUrl();
  const [words] = pointedAt ? [pointedAt] : await findWords([element], settings);
  return { element, url, report: await reportElement(element, words, settings) };
}

export async function sendNote(
  text: string,
  picked: Picked[],
  settings: OverlaySettings,
): Promise<void> {
  const elements = picked.map(({ url, report }) => ({
    loc: report.loc ? encode(report.loc) : undefined,
    exact: report.exact,
    context: { url, element: report },
  }));
  // Props and state take the most room, and the last elements give theirs up first.
  for (const { context } of elements.toReversed()) {
    if (contextSize(elements) <= MOST_CONTEXT_CHARACTERS) break;
    const chain = context.element.chain.map((link) => ({ ...link, props: '[…]', state: '[…]' }));
    context.element = { ...context.element, chain };
  }
  const [first, ...others] = elements;
  await post(settings, 'note', { text, ...first, others });
}
