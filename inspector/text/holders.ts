import { squeeze } from './shown.ts';

const MOST_DEPTH = 8;
const MOST_VALUES = 20_000;

/** The names of the running props in which the words stand, however deep. */
export function holdersOf(text: string, props: Record<string, unknown>): string[] {
  const wanted = squeeze(text);
  let left = MOST_VALUES;
  function holds(value: unknown, depth: number): boolean {
    if (typeof value === 'string') return squeeze(value) === wanted;
    if (!value || typeof value !== 'object' || depth === MOST_DEPTH || left-- < 0) return false;
    const holdsAny = (values: unknown[]) => values.some((each) => holds(each, depth + 1));
    if (Array.isArray(value)) return holdsAny(value);
    if (Object.getPrototypeOf(value) !== Object.prototype) return false;
    // A getter can warn, or do anything.
    if (!Object.hasOwn(value, '$$typeof'))
      return holdsAny(
        Object.values(Object.getOwnPropertyDescriptors(value)).map((each) => each.value),
      );
    // A React element. One of the DOM's has a stamp of its own, and is not what was picked.
    const { type, props: inner } = value as { type?: unknown; props?: object };
    return typeof type !== 'string' && holds(inner, depth + 1);
  }
  return Object.keys(props).filter((name) => holds(props[name], 0));
}
