// Which words an aim means, and where they are written.

import type { TextPlaces } from '../../shared-loc/browser/text.ts';
import { findTexts } from '../text/locate-text.ts';
import { shownBy, squeeze, type Shown } from '../text/shown.ts';
import type { Aim } from './aim.ts';
import { holds } from './geometry.ts';
import type { OverlaySettings } from './overlay-settings.ts';

export interface Words {
  shown: Shown;
  places: TextPlaces;
}

/** The words under the pointer, or else those that stand for the element. A container has none. */
export function wordsOf({ element, node, point }: Aim): Shown | undefined {
  if (node && point) return shownBy(node, offsetAt(node, point));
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
