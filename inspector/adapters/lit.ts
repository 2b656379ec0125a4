// Lit's elements are the DOM's own, and so can stand inside any framework's. Their frames are added
// to that framework's, where another adapter's would take their place.

import { decode } from '../../shared-loc/browser/decode.ts';
import type { Frame } from '../adapter.ts';
import { parentElement } from '../ancestors.ts';
import { writtenName } from './stamps.ts';

type Declarations = Map<string, { state?: boolean }>;

interface ElementClass {
  name: string;
  elementProperties?: Declarations;
  /** The same before Lit 2. */
  _classProperties?: Declarations;
  observedAttributes?: string[];
}

/** What lit-html has rendered into. */
type Container = Node & { _$litPart$?: { startNode: Node } };

const classOf = (element: Element) => element.constructor as ElementClass;
const declaredBy = (type: ElementClass) => type.elementProperties ?? type._classProperties;

function isLitElement(element: Element): boolean {
  return !!(declaredBy(classOf(element)) ?? (element.shadowRoot as Container | null)?._$litPart$);
}

/**
 * The elements from `start` up to `last`. What the user has written is followed through slots, to
 * where it is shown.
 */
export function wayUp(start: Element, last: Element | undefined, attribute: string): Element[] {
  const way: Element[] = [];
  for (let at: Element | undefined = start; at;) {
    way.push(at);
    if (at === last) break;
    const isFollowed: boolean = at.hasAttribute(attribute) || at.localName === 'slot';
    at = (isFollowed && at.assignedSlot) || parentElement(at);
  }
  return way;
}

export function litFrames(way: Element[], attribute: string): Frame[] {
  return way.filter(isLitElement).map((host) => toFrame(host, attribute));
}

/** The Lit element that has rendered `element` at its template's top, if one has. */
export function renderedBy(element: Element): Element | undefined {
  const parent = parentElement(element);
  if (!parent || !isLitElement(parent)) return undefined;
  // Without a shadow root, what it renders comes after the children that it was given.
  const start = (parent as Container)._$litPart$?.startNode;
  const follows = start && start.compareDocumentPosition(element) & 4;
  return element.parentNode !== parent || follows ? parent : undefined;
}

/** The libraries' elements that made `start`, and the outermost element that they account for. */
export function litMakers(start: Element, frames: Frame[], attribute: string): [Frame[], Element] {
  const makers: Frame[] = [];
  let made = start;
  // Inside a tag with a stamp, what has none is not from the template around that.
  for (let at: Element | undefined = start; at && !at.hasAttribute(attribute);) {
    const host = renderedBy(at);
    if (host) {
      const frame = frames.find(({ instance }) => instance === host);
      // What the user's own template leaves without a stamp has no known place.
      if (!frame?.internal) break;
      makers.push(frame);
      made = host;
    }
    at = host ?? at.parentElement ?? undefined;
  }
  return [makers, made];
}

const stamps = new WeakMap<object, string | undefined>();

/** A class's source text holds its templates, and with them the stamps that name its file. */
function stampIn(type: object, attribute: string): string | undefined {
  if (!stamps.has(type))
    stamps.set(type, new RegExp(` ${attribute}=\\\\?"([^"\\\\]+)`).exec(`${type}`)?.[1]);
  return stamps.get(type);
}

function toFrame(host: Element, attribute: string): Frame {
  const type = classOf(host);
  const { localName, shadowRoot } = host;
  const stamp = stampIn(type, attribute);
  const isOwn =
    !!stamp || !!shadowRoot?.firstElementChild?.matches(`[${attribute}], :has(~ [${attribute}])`);
  const declared = declaredBy(type);
  const read = (isState: boolean) =>
    Object.fromEntries(
      [...(declared ?? [])]
        .filter(([, { state }]) => !!state === isState)
        .map(([name]) => [name, host[name as keyof Element]]),
    );
  const attributes = () =>
    Object.fromEntries(
      type.observedAttributes?.map((name) => [name, host.getAttribute(name)]) ?? [],
    );
  return {
    // A library's class can have any name that a minifier gave it.
    name: (isOwn && writtenName(type.name, localName)) || localName,
    type,
    instance: host,
    file: decode(stamp)?.file,
    internal: !isOwn,
    site: () => host.getAttribute(attribute),
    props: () => (declared ? read(false) : attributes()),
    state: () => declared && read(true),
  };
}
