import type { Inspection } from '../inspect.ts';
import type { Settings } from '../settings.ts';
import type { TextLocation } from '../text/locate-text.ts';

export interface Selection extends Inspection {
  element: Element;
  /** Where the words under the pointer are written. `null` beside words, and without a dev server. */
  text: TextLocation | null;
}

export interface OverlaySettings extends Settings {
  attribute: string;
  onSelect?(selection: Selection): unknown;
}
