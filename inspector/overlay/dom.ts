import type { Location } from '../../shared-loc/browser/location.ts';

export type Child = Node | string | false | null | undefined | Child[];

/**
 * Makes an element from `tag.class.class`. Strings become text nodes, so no page or file can put
 * markup into the overlay. A key with a dash is an attribute, and any other a property.
 */
export function h<Name extends keyof HTMLElementTagNameMap>(
  selector: Name | `${Name}.${string}`,
  properties: Record<string, unknown> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Name] {
  const [name, ...classes] = selector.split('.');
  const element = document.createElement(name as Name);
  if (classes.length > 0) element.className = classes.join(' ');
  for (const [key, value] of Object.entries(properties)) {
    if (key.includes('-')) element.setAttribute(key, String(value));
    else Reflect.set(element, key, value);
  }
  return fill(element, children);
}

export function fill<T extends Element>(element: T, ...children: Child[]): T {
  element.replaceChildren(
    ...((children as unknown[]).flat(Infinity).filter(Boolean) as (Node | string)[]),
  );
  return element;
}

export function button(
  label: Child,
  onclick: () => unknown,
  properties: Record<string, unknown> = {},
): HTMLButtonElement {
  return h('button', { type: 'button', onclick, ...properties }, label);
}

export function section(title: string, ...children: Child[]): HTMLElement {
  return h('section', { 'aria-label': title }, h('h2', {}, title), children);
}

export function showLocation({ file, line, column }: Location): string {
  return `${file}:${line}:${column}`;
}

/** Stands before a place that is only a tag around the element. */
export function insideMark(exact: boolean | undefined): Child {
  const title = 'The tag that made this element is not known. This is the nearest one around it.';
  return exact === false && h('span.inside', { title }, 'inside ');
}

export function place(element: HTMLElement, { x, y, width, height }: DOMRect): void {
  Object.assign(element.style, {
    left: `${x}px`,
    top: `${y}px`,
    width: `${width}px`,
    height: `${height}px`,
  });
}
