import { DEFAULT_ATTRIBUTE } from '../shared-loc/browser/location.ts';
import type { PageSettings } from '../shared-loc/browser/protocol.ts';
import type { Adapter } from './adapter.ts';

export interface Settings extends PageSettings {
  /** Asked before the built-in ones. */
  adapters?: readonly Adapter[];
  /** Why no server may be asked: it is not known which app is meant. */
  refusal?: string;
}

interface Shared {
  settings?: Settings;
  unmount?(): void;
}

/** An integration's overlay and a user's import are two copies of this code, and meet here. */
export function shared(): Shared {
  return ((globalThis as Record<symbol, Shared>)[Symbol.for('locstamp')] ??= {});
}

export function withDefaults<T extends Settings>(
  settings: T | undefined,
): T & { attribute: string } {
  const merged = { ...shared().settings, ...settings } as T;
  return { ...merged, attribute: merged.attribute ?? DEFAULT_ATTRIBUTE };
}
