// What components share that are a whole file, as Vue's and Svelte's are.

import {
  computed,
  either,
  entry,
  join,
  member,
  object,
  plainText,
  withDefault,
  type Entry,
  type Expr,
  type Fn,
  type Markup,
  type Props,
} from './expr.ts';
import type { Flow } from './flow.ts';

/** The prop that holds a slot's content, which is always a function. */
export function slotKey(name = 'default'): string {
  return name === 'default' ? 'children' : `#${name}`;
}

export function inRow(parts: Expr[]): Expr {
  return parts.length === 1 ? (parts[0] as Expr) : join(...parts);
}

/** A tag's text, unless it is only space. */
export function textIn(flow: Flow, range: { start: number; end: number }): Expr[] {
  const isBlank = !/[^ \t\r\n]/.test(flow.code.slice(range.start, range.end));
  return isBlank ? [] : [flow.addMarkupText(range, 'content')];
}

export class SingleFile {
  readonly flow: Flow;
  readonly props: Props;
  /** The file's default export: a function, whose properties are what its slots are called with. */
  readonly self: Expr;
  /** The props without the slots and what the component declares. */
  readonly rest;
  readonly #render: Fn;
  readonly #passed = object();

  constructor(flow: Flow) {
    this.flow = flow;
    this.#render = flow.fn();
    this.props = { kind: 'props', flow, render: this.#render };
    this.self = either(this.#render, this.#passed);
    this.rest = object({ value: this.props });
    this.declare(slotKey());
  }

  /** Sets the top of its markup. Words there are shown in an element of the caller's. */
  shows(parts: Expr[]): void {
    this.#render.returns = [inRow(parts)];
  }

  /** Drops what an earlier reading of its markup left. */
  forgetMarkup(): void {
    this.#render.returns = [];
    this.#passed.entries = [];
  }

  /** Takes a prop out of the rest. */
  declare(name: string): void {
    this.rest.entries.push(entry(name, either()));
  }

  /** What a `<slot>` shows. */
  outlet(name: Expr | undefined, given: Entry[], fallback: Expr[]): Expr {
    const written = name ? plainText(name) : 'default';
    const key = written === undefined ? undefined : slotKey(written);
    const slotProps = object(...given);
    if (key) this.declare(key);
    if (key) this.passes(key, slotProps);
    const content: Expr = key ? member(this.props, key) : { kind: 'member', of: this.props };
    const shown = this.flow.call(content, [slotProps]);
    return fallback.length > 0 ? withDefault(shown, inRow(fallback)) : shown;
  }

  /** Notes one more value with which a slot is called. A spread hides no earlier one. */
  passes(key: string, value: Expr): void {
    this.#passed.entries.push({ value: object(entry(key, value)) });
  }
}

/** A component's tag. Its slots get what that component passes them, or makes of its props. */
export function addCall(
  flow: Flow,
  tag: Pick<Markup, 'start' | 'name' | 'type'>,
  entries: Entry[],
): Markup {
  const markup = flow.addTag({ ...tag, isElement: false }, entries);
  for (const { key, value } of entries) {
    if (tag.type && key && value.kind === 'function')
      value.given = either(member(tag.type, key), computed(markup.props));
  }
  return markup;
}
