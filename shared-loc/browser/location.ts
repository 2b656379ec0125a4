/** The place of a tag's `<` in a saved file. */
export interface Location {
  /** Relative to the project's root, with forward slashes. */
  file: string;
  /** Starts at 1. */
  line: number;
  /** Starts at 1 and counts UTF-16 units. */
  column: number;
  /** The offsets of the tag's class attribute. Only the `svelte-trace` format holds them. */
  classRange?: { start: number; end: number };
}

export type Format = 'plain' | 'base64' | 'svelte-trace';

export const DEFAULT_ATTRIBUTE = 'data-loc';

export function isSamePlace(one: Location | null, other: Location | null): boolean {
  return (
    !!one && one.file === other?.file && one.line === other.line && one.column === other.column
  );
}
