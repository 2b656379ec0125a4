import type { TagSource } from '../../../shared-loc/browser/protocol.ts';
import type { WrittenText } from '../../../shared-loc/browser/text.ts';
import type { Inspection } from '../../inspect.ts';
import type { Overlay } from '../overlay.ts';
import type { Words } from '../words.ts';

/** What a section of the panel is about. */
export interface Pinned extends Inspection {
  element: Element;
  overlay: Overlay;
  /** The tag at `loc`, or why the server could not give it. */
  source: TagSource | undefined;
  sourceError: string | undefined;
  /**
   * The words that were pointed at, or that stand for the element, if a server answered. Their
   * `shown.element` can be inside `element`. A candidate that the person chose is `places.written`.
   */
  words: Words | undefined;
  /** Takes a candidate for the words' place, and draws the sections again. */
  choose(candidate: WrittenText): void;
  /** Aborts when the panel closes or is drawn again. */
  signal: AbortSignal;
  /** The names of the folds that the person has opened. They stay so for the next element. */
  unfolded: Set<string>;
  /** The component's instance to which the person stepped from another. */
  stepped?: object;
  pin(element: Element, stepped?: object): void;
  /** Moves the panel aside, if it and another part of the overlay cover each other. */
  makeRoomFor(part: HTMLElement): void;
  close(): void;
}
