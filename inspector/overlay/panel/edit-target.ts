// Which attributes of a tag the picked element shows. The tag can be the call of a component that drew
// much more, and an edit must not land on values that were not picked.

import { allElements } from '../../../shared-loc/browser/find-elements.ts';
import type { Point, Span, TagSource } from '../../../shared-loc/browser/protocol.ts';
import type { WrittenText } from '../../../shared-loc/browser/text.ts';
import { lineOf } from '../../ancestors.ts';
import { elementsOf } from '../component-index.ts';
import { showLocation } from '../dom.ts';
import type { Pinned } from './pinned.ts';

/** How the picked element comes from a tag. */
export interface Origin {
  element: Element;
  source: TagSource;
  /** Whether the element is the tag's own, and not one that its component drew. */
  isOwn: boolean;
  /** The outermost elements of all that the tag made. */
  roots: Element[];
  /** Those and the ones in them that no other tag of the user's made. */
  parts: Element[];
}

/** For a tag that is known to have made the element. */
export function originOf({ element, chain, overlay }: Pinned, source: TagSource): Origin {
  const isStamped = (each: Element) => each.hasAttribute(overlay.settings.attribute);
  const link = chain.find(({ site }) => site && showLocation(site) === showLocation(source.loc));
  const host = [...lineOf(element)].find(
    ({ localName }) => localName === source.name && localName.includes('-'),
  );
  const roots = link ? elementsOf(link.instance, element, overlay.settings) : [host ?? element];
  const isComponent = !!(link ?? host);
  return {
    element,
    source,
    isOwn: !isComponent || (element.localName === source.name && isStamped(element)),
    roots,
    parts: [
      ...roots,
      ...roots.flatMap((root) => [...allElements(root)]).filter((each) => !isStamped(each)),
    ],
  };
}

/**
 * Why a field would not change the picked element's attribute, if it would not.
 * @param value What the tag has written there.
 */
export function whyNotField(origin: Origin, name: string, value = ''): string | undefined {
  const { element, source, isOwn, roots, parts } = origin;
  if (isOwn) return undefined;
  const shows = (each: Element) =>
    name === 'class'
      ? fold(value)
          .split(' ')
          .every((token) => each.classList.contains(token))
      : // A router puts its base before a link.
        each.getAttribute(name) === value ||
        (name === 'href' && each === element && !!each.getAttribute(name)?.endsWith(value));
  // What a call does not set yet goes, by custom, to the component's one outermost element.
  const isRoot = roots.length === 1 && roots[0] === element;
  // A host keeps the attributes that it hands on, and its class is its own.
  const takers = parts.filter((part) => name === 'class' || part.localName !== source.name);
  const isReached = fold(value)
    ? shows(element) && (isRoot || takers.filter(shows).length === 1)
    : name === 'class'
      ? isRoot
      : (isRoot || hasValue(source, 'src', element)) && !element.getAttribute(name);
  return isReached ? undefined : `not set by <${source.name}>`;
}

function hasValue({ attributes }: TagSource, name: string, element: Element): boolean {
  const shown = element.getAttribute(name);
  return shown !== null && attributes.some((each) => each.name === name && each.value === shown);
}

function fold(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}

/** Whether a string starts within a span of a file. */
export function isWithin({ loc }: WrittenText, file: string, { start, end }: Span): boolean {
  const after = ({ line, column }: Point) => loc.line - line || loc.column - column;
  return loc.file === file && after(start) >= 0 && after(end) < 0;
}
