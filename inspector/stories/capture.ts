import type { Captured } from '../../shared-loc/browser/protocol.ts';
import { componentName } from '../adapters/react.ts';
import { isSecretKey, REDACTED } from '../agent/redact.ts';

const MOST_DEPTH = 10;
const MOST_ITEMS = 100;
const MOST_CHARACTERS = 100_000;

interface ReactElement {
  $$typeof: symbol;
  type?: unknown;
  key?: string | null;
  props: Record<string, unknown>;
}

/** Stands for a value that no story can hold. */
export class LeftOut {
  readonly reason: string;

  constructor(reason: string) {
    this.reason = reason;
  }
}

/** A component's props, redacted, in a form from which the server can write them as source. */
export function captureProps(
  props: object,
  redact: (text: string) => string,
  stampAttribute: string,
): [string, Captured][] {
  const ancestors: object[] = [];
  let budget = MOST_CHARACTERS;
  const omitted = (reason: string): Captured => ({ kind: 'omitted', reason });

  function entriesOf(owner: object): [string, Captured][] {
    return Object.keys(owner)
      .filter((key) => key !== stampAttribute && key !== `${stampAttribute}-name`)
      .map((key) => [redact(key), read(owner, key)]);
  }

  function read(owner: object, key: string): Captured {
    try {
      const value: unknown = Reflect.get(owner, key);
      // A flag or a handler holds no secret, whatever it is called.
      if (!isSecretKey(key) || value === null || /boolean|function|undefined/.test(typeof value))
        return capture(value);
      return typeof value === 'string' ? REDACTED : omitted('a secret');
    } catch {
      return omitted('throws when read');
    }
  }

  function capture(value: unknown): Captured {
    budget -= typeof value === 'string' ? value.length + 20 : 20;
    if (budget < 0) return omitted('too large');
    if (typeof value === 'string') return redact(value);
    if (typeof value === 'number' && redact(String(value)) === REDACTED) return omitted('a secret');
    if (value === null || typeof value === 'boolean' || Number.isFinite(value))
      return value as Captured;
    if (typeof value === 'function') return { kind: 'function' };
    if (typeof value === 'symbol') return omitted('a symbol');
    if (typeof value !== 'object')
      return { kind: 'word', text: `${value}${typeof value === 'bigint' ? 'n' : ''}` };
    if (value instanceof LeftOut) return omitted(value.reason);
    if (value instanceof Date) return { kind: 'date', iso: value.toJSON() ?? '' };
    if (ancestors.includes(value)) return omitted('circular');
    if (ancestors.length > MOST_DEPTH) return omitted('nested too deeply');
    ancestors.push(value);
    try {
      return captureObject(value);
    } finally {
      ancestors.pop();
    }
  }

  function captureObject(value: object): Captured {
    if (Array.isArray(value))
      return {
        kind: 'array',
        items: [
          ...value.slice(0, MOST_ITEMS).map(capture),
          ...(value.length > MOST_ITEMS ? [omitted('and all later items')] : []),
        ],
      };
    if ('$$typeof' in value) return captureElement(value as ReactElement);
    const prototype = Object.getPrototypeOf(value) as object | null;
    if (prototype && prototype !== Object.prototype)
      return omitted(`an instance of ${prototype.constructor?.name}`);
    return '__v_isVNode' in value
      ? omitted('a vnode')
      : { kind: 'object', entries: entriesOf(value) };
  }

  function captureElement({ type, props: all }: ReactElement): Captured {
    if (!type || !all) return omitted('a component or portal');
    const { children, ...props } = all;
    const isComponent = typeof type !== 'string' && type !== Symbol.for('react.fragment');
    const name = isComponent ? componentName(type) : typeof type === 'string' ? type : '';
    const shown = [children]
      .flat(MOST_DEPTH)
      .filter((child) => child !== null && child !== undefined && typeof child !== 'boolean');
    return {
      kind: 'jsx',
      name,
      isComponent,
      props: entriesOf(props),
      children: shown.map(capture),
    };
  }

  return entriesOf(props).flatMap(([key, value]): [string, Captured][] => {
    if (typeof value !== 'object' || value === null) return [[key, value]];
    // The stamp may have been all that there was to spread.
    if (key === '...' && value.kind === 'object' && value.entries.length === 0) return [];
    // Several children come as a list, which as a value would need keys.
    if (key === 'children' && value.kind === 'array')
      return [
        [
          key,
          captureElement({
            $$typeof: Symbol(),
            type: Symbol.for('react.fragment'),
            props: { children: Reflect.get(props, key) },
          }),
        ],
      ];
    return [[key, value]];
  });
}
