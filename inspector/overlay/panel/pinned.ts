import type { TagSource } from '../../../shared-loc/browser/protocol.ts';
import type { Selection } from '../overlay-settings.ts';
import type { Overlay } from '../overlay.ts';

/** What a section of the panel is about. */
export interface Pinned extends Selection {
  overlay: Overlay;
  /** The tag at `loc`, or why the server could not give it. */
  source: TagSource | undefined;
  sourceError: string | undefined;
  /** Aborts when the panel closes or shows something else. */
  signal: AbortSignal;
  pin(element: Element): void;
  close(): void;
}
