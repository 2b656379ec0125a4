import type { Inspection } from '../inspect.ts';
import type { Settings } from '../settings.ts';

export interface Selection extends Inspection {
  element: Element;
}

export interface OverlaySettings extends Settings {
  attribute: string;
  onSelect?(selection: Selection): unknown;
}
