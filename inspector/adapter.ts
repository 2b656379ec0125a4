import type { Location } from '../shared-loc/browser/location.ts';
import type { SiteHint } from '../shared-loc/browser/protocol.ts';

/** A location, a stamp's value, or a hint that the dev server traces to the saved file, once for each object. */
export type Site = Location | string | { hint: SiteHint } | null;

/** One running component. The costly parts are functions, since the outline asks about every element. */
export interface Frame {
  name: string;
  /** The same for all instances of a component. */
  type: unknown;
  /** The framework's own object, the same for as long as the component lives. */
  instance: object;
  /** Where its tag stands. */
  site(): Site | Promise<Site>;
  props(): Record<string, unknown>;
  state?(): unknown;
  /** The file that defines it, if the framework tells. */
  file?: string;
  /** What the app provides to it, such as a router or a store. */
  providers?(): string[];
  /** Whether it is known to be a library's, which is shown only if the user's code called it. */
  internal?: boolean;
}

/** Knows one framework. Pass your own to `inspect` or `mountInspector` as `adapters`. */
export interface Adapter {
  name: string;
  /** The components around `element`, innermost first, or `null` if this framework didn't render it. */
  frames(element: Element): Frame[] | null;
  /** Where an element's own tag stands, for one that can have no stamp. */
  site?(element: Element): Site;
  /** The items for which lists drew the element and those around it. */
  rows?(element: Element): unknown[];
  /**
   * Of an element's `frames`, those that made it: the one whose own markup has the element, the one
   * whose markup called that, and so on. The list ends where the adapter is no longer sure, and
   * where a tag of the user's has no known site. Without it, `inspect` calls no call site exact.
   */
  makers?(element: Element, frames: Frame[]): Frame[];
}
