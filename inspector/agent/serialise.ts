import { isSecretKey, REDACTED } from './redact.ts';

const MOST_DEPTH = 5;
const MOST_ENTRIES = 30;
const MOST_CHARACTERS = 300;
/** Read past the cut, so that a secret is never cut into something that no pattern knows. */
const LOOKAHEAD = 2000;

/** Plain, redacted JSON for any value, in about `budget` characters. It never throws. */
export function serialise(
  root: unknown,
  redact: (text: string) => string,
  budget: number,
): unknown {
  const ancestors: object[] = [];

  function text(value: string): string {
    const shown = redact(value.slice(0, MOST_CHARACTERS + LOOKAHEAD)).slice(0, MOST_CHARACTERS);
    budget -= shown.length + 3;
    return value.length > MOST_CHARACTERS ? `${shown}…` : shown;
  }

  function read(get: () => unknown): unknown {
    try {
      return convert(get());
    } catch {
      return '[throws when read]';
    }
  }

  function convert(value: unknown): unknown {
    budget -= 8;
    if (value === null || value === undefined || typeof value === 'boolean') return value ?? null;
    if (typeof value === 'number' && Number.isFinite(value))
      return redact(String(value)) === REDACTED ? REDACTED : value;
    if (typeof value === 'function') return `[function ${text(value.name)}]`;
    if (typeof value !== 'object') return text(String(value));
    if (
      value instanceof Date ||
      value instanceof RegExp ||
      value instanceof Error ||
      value instanceof URL
    )
      return text(value instanceof Date ? (value.toJSON() ?? 'Invalid Date') : String(value));
    if (value instanceof EventTarget || ArrayBuffer.isView(value))
      return `[${value.constructor.name}]`;
    // React's own promises carry its internals in their fields.
    if (typeof (value as PromiseLike<unknown>).then === 'function') return '[Promise]';
    if ('$$typeof' in value || '__v_isVNode' in value) return '[element]';
    if (ancestors.includes(value)) return '[circular]';
    if (ancestors.length >= MOST_DEPTH || budget <= 0) return '[…]';
    ancestors.push(value);
    try {
      return entriesOf(value);
    } finally {
      ancestors.pop();
    }
  }

  function entriesOf(value: object): unknown {
    const isList = Array.isArray(value) || value instanceof Set;
    const keyed = value instanceof Map || value instanceof Set || Array.isArray(value);
    const keys = keyed ? value.keys() : Object.keys(value);
    const entries: [string, unknown][] = [];
    for (const key of keys as Iterable<unknown>) {
      if (entries.length === MOST_ENTRIES || budget <= 0) {
        entries.push(['…', '[more]']);
        break;
      }
      const get = () =>
        value instanceof Map
          ? value.get(key)
          : value instanceof Set
            ? key
            : Reflect.get(value, key as string);
      entries.push(
        isList
          ? ['', read(get)]
          : [text(String(key)), isSecretKey(String(key)) ? REDACTED : read(get)],
      );
    }
    return isList ? entries.map(([, item]) => item) : Object.fromEntries(entries);
  }

  return read(() => root);
}
