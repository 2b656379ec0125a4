// Which words an aim means, and where they are written.

import type { TextPlaces } from '../../shared-loc/browser/text.ts';
import { findTexts } from '../text/locate-text.ts';
import { shownBy, squeeze, type Shown } from '../text/shown.ts';
import { isOnWords, WORDED_FIELD, type Aim } from './aim.ts';
import { holds, placementOf } from './geometry.ts';
import type { OverlaySettings } from './overlay-settings.ts';

export interface Words {
  shown: Shown;
  places: TextPlaces;
}

/** The words that a click means. Beside them, it means the tag. */
export function wordsUnder(aim: Aim): Shown | undefined {
  const { element, point } = aim;
  const shown = isOnWords(aim) ? wordsOf(aim) : undefined;
  const isBeside = shown && point && element.matches(WORDED_FIELD) && isPast(shown, point);
  return isBeside ? undefined : shown;
}

/** The words under the pointer, or else those that stand for the element. A container has none. */
export function wordsOf({ element, node, point }: Aim): Shown | undefined {
  if (node && point) return shownBy(node, wordStart(node.data, offsetAt(node, point)));
  const shown = shownBy(element);
  const isAll =
    shown?.element === element || squeeze(element.textContent) === squeeze(shown?.text ?? '');
  return isAll ? shown : undefined;
}

/** Gives nothing when no server answers, since that tells nothing of the words. */
export async function findWords(
  shown: Shown | undefined,
  settings: OverlaySettings,
): Promise<Words | undefined> {
  const [places] = shown ? await findTexts([shown], settings).catch(() => []) : [];
  return shown && places && { shown, places };
}

/** A placeholder has no box to ask for, but one that starts at the left ends after its width. */
function isPast({ element, text }: Shown, point: DOMPoint): boolean {
  const { fontSize, fontFamily, paddingLeft, textAlign, direction } = getComputedStyle(element);
  const pen = new OffscreenCanvas(0, 0).getContext('2d');
  if (!pen || direction !== 'ltr' || !/^(?:start|left)$/.test(textAlign)) return false;
  pen.font = `${fontSize} ${fontFamily}`;
  const { x } = placementOf(element).inverse().transformPoint(point);
  return x > element.clientLeft + parseFloat(paddingLeft) + pen.measureText(text).width;
}

/** So that a pointer that moves along a word asks only once. */
function wordStart(text: string, offset: number): number {
  const words = new Intl.Segmenter(undefined, { granularity: 'word' }).segment(text);
  return words.containing(offset)?.index ?? offset;
}

/** The browser's own caret look-up sees only the topmost element, which can be a cover. */
function offsetAt(node: Text, { x, y }: DOMPoint): number {
  const range = node.ownerDocument.createRange();
  range.setStart(node, 0);
  let [low, high] = [0, node.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    range.setEnd(node, middle + 1);
    if ([...range.getClientRects()].some((box) => holds(box, x, y))) high = middle;
    else low = middle + 1;
  }
  return low;
}
