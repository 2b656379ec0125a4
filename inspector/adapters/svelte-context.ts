/** Svelte's record of a running component: its parent, its props and its function. */
export interface Context {
  p: Context | null;
  /** What it has set with `setContext`. */
  c?: Map<unknown, unknown> | null;
  s: Record<string, unknown>;
  function?: Record<symbol, string>;
}

/** Where `__svelte_meta` holds the `Context` that rendered its element, if an integration recorded that. */
export const CONTEXT = Symbol.for('locstamp.svelte');
