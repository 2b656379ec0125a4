import type { Element } from '@angular/compiler';

/** An element, with what decides whether a stamp would disturb a translation. */
export interface Placed {
  element: Element;
  /** The element whose `i18n` message this one is part of. */
  message?: Element;
  inIcu: boolean;
}

/**
 * Identical tags within one i18n message share a placeholder. Stamps would tell them apart, which
 * renames placeholders, changes the message's ID and loses its translation. So twins get none.
 */
export function findMessageTwins(placed: Placed[]): Set<Element> {
  const twins = new Set<Element>();
  const firsts = new Map<string, Element>();
  for (const { element, message } of placed) {
    if (!message) continue;
    const key = `${message.sourceSpan.start.offset} ${signature(element)}`;
    const first = firsts.get(key);
    if (first) twins.add(first).add(element);
    else firsts.set(key, element);
  }
  return twins;
}

/** Angular compares tags once with their `i18n-*` attributes and once without. */
function signature({ name, attrs }: Element): string {
  const compared = attrs.filter((attribute) => !/^i18n(?:-|$)/.test(attribute.name));
  return [name, ...compared.map((attribute) => `${attribute.name}=${attribute.value}`).sort()].join(
    ' ',
  );
}
