// A clone has new props, and with them loses its mark. Its original still stands among the props of
// a component above it, or among what its owner made, and has left enough traces to be known again.

import type { Mark, RecordedSites } from '../../shared-loc/browser/recorded-sites.ts';
import {
  codeOf,
  fibersIn,
  isFiber,
  isRendered,
  isSame,
  SIMPLE_MEMO,
  type ComponentType,
  type Fiber,
  type Rendered,
} from './react-fiber.ts';

/** An element, with the key that `Children.map` would give it for its place in a list. */
interface Held {
  element: Rendered;
  placeKey: string;
  /** The props of the elements that it stands in. */
  within: object[];
}

const MOST_DEPTH = 6;
/** From the component that clones to the one that the user handed the element to. */
const MOST_HANDS = 3;

const heldByProps = new WeakMap<object, Held[]>();
const propsHeld = new WeakMap<Held[], Set<object>>();

/** @param line A fiber and all above it, as they are now. */
export function findOriginal(line: Fiber[], recorded: RecordedSites): Mark | 'unsure' | undefined {
  const [fiber, ...above] = line as [Fiber, ...Fiber[]];
  const own = recorded.marks.get(fiber.memoizedProps);
  if (own && above[0] && holdsAsItIs(above[0], fiber)) return own;
  const owner = fiber._debugOwner;
  const made = recorded.made.get(owner ?? recorded);
  const hands = handsOf(fiber);
  const fits = ({ element }: Held) => recorded.marks.has(element.props) && couldBe(fiber, element);
  const hasOwner = (held: Held) => isSame(held.element._owner, owner) && fits(held);

  for (const holder of above) {
    const isHand = hands.some((hand) => isSame(hand, holder));
    if (!made && !isHand) continue;
    let found = heldBy(holder).filter(isHand ? fits : hasOwner);
    const isOwner = owner ? isSame(holder, owner) : !holder.return;
    if (found.length === 0 && made && isOwner)
      found = keptBy(holder, elementsIn([...made.roots.values()]).filter(hasOwner), fiber);
    const mark = found.length > 0 && choose(fiber, holder, found, recorded);
    if (mark) return mark;
  }
  return undefined;
}

/** Spares each `memo` row of a long list the search among all the others. */
function holdsAsItIs(parent: Fiber, { memoizedProps }: Fiber): boolean {
  const held = heldBy(parent);
  if (!propsHeld.has(held)) propsHeld.set(held, new Set(held.map(({ element }) => element.props)));
  return !!propsHeld.get(held)?.has(memoizedProps);
}

/** A clone keeps its owner, unless it is given a `ref`. Then these may have had the original. */
function handsOf(fiber: Fiber): Fiber[] {
  const hands = [];
  let owner = 'ref' in fiber.memoizedProps ? fiber._debugOwner : null;
  for (; isFiber(owner) && hands.length < MOST_HANDS; owner = owner._debugOwner) hands.push(owner);
  return hands;
}

/** Those that an owner didn't hand to another component, which would explain them. */
function keptBy(owner: Fiber, made: Held[], { tag }: Fiber): Held[] {
  // The search is long, and a lone `memo` is the common case.
  if (made.length < (tag === SIMPLE_MEMO ? 2 : 1)) return made;
  const handed = new Set([...fibersIn(owner)].flatMap(heldBy).map(({ element }) => element));
  return made.filter(({ element }) => !handed.has(element));
}

function heldBy({ memoizedProps: props }: Fiber): Held[] {
  if (!props || typeof props !== 'object') return [];
  if (!heldByProps.has(props)) heldByProps.set(props, elementsIn(props));
  return heldByProps.get(props) as Held[];
}

function elementsIn(top: unknown): Held[] {
  const found = new Map<object, Held>();
  function search(value: unknown, depth: number, within: object[], placeKey = '.0'): void {
    if (!value || typeof value !== 'object' || depth > MOST_DEPTH) return;
    if (isRendered(value)) {
      if (value.props) found.set(value, { element: value, placeKey, within });
      search(value.props, depth + 1, [...within, value.props]);
    } else if (Array.isArray(value))
      value.forEach((each, index) => search(each, depth + 1, within, `.${index.toString(36)}`));
    // Getters are left alone: React's own warn, and an app's can do anything.
    else if (Object.getPrototypeOf(value) === Object.prototype)
      for (const each of Object.values(Object.getOwnPropertyDescriptors(value)))
        search(each.value, depth + 1, within);
  }
  search(top, 0, []);
  return [...found.values()];
}

/** A clone has the original's props first, in their order, though any may have a new value. */
function couldBe(fiber: Fiber, { type, props }: Rendered): boolean {
  if (props === fiber.memoizedProps) return true;
  if (!hasType(fiber, type)) return false;
  const names = Object.keys(fiber.memoizedProps);
  return Object.keys(props).every((name, index) => name === names[index]);
}

/** Fast Refresh gives a fiber the newest version, and an element can have any since its first. */
function hasType({ type, elementType }: Fiber, given: ComponentType | undefined): boolean {
  if (given === elementType || given === type || given?.type === type) return true;
  const code = codeOf(type);
  return code !== codeOf(elementType) && !!code?.name && code.name === codeOf(given)?.name;
}

function choose(
  fiber: Fiber,
  holder: Fiber,
  found: Held[],
  { marks }: RecordedSites,
): Mark | 'unsure' | undefined {
  const same = found.find(({ element }) => element.props === fiber.memoizedProps);
  if (same) return marks.get(same.element.props);
  const below = [...fibersIn(holder)];
  const alike = below.filter(({ type }) => type === fiber.type);
  // What is mounted as it is, or was handed on in something that is, has its own fiber elsewhere.
  const inUse = new Set<object>(below.map(({ memoizedProps }) => memoizedProps));
  const free = found.filter(
    ({ element, within }) => ![element.props, ...within].some((props) => inUse.has(props)),
  );
  const offered = new Set(found.map(({ element }) => element.props));
  const unknown = alike.filter(
    ({ tag, memoizedProps: props }) =>
      !offered.has(props) && (tag === SIMPLE_MEMO || !marks.has(props)),
  );
  const inOrder = unknown.length === free.length ? free[unknown.indexOf(fiber)] : undefined;

  const signs: ((held: Held) => boolean)[] = [
    ({ element }) => !isContradicted(fiber, element, free),
    (held) => hasKeyOf(fiber, held),
    (held) => held === inOrder,
  ];
  const left = signs.reduce((rest, sign) => (rest.some(sign) ? rest.filter(sign) : rest), free);
  const [first, ...others] = left.map(({ element }) => marks.get(element.props));
  return others.every((mark) => String(mark) === String(first)) ? first : 'unsure';
}

/** Whether the fiber has a rival's value of a prop, and not this element's. Flags are often set anew. */
function isContradicted({ memoizedProps: has }: Fiber, { props }: Rendered, all: Held[]): boolean {
  return Object.keys(props).some(
    (name) =>
      typeof has[name] !== 'boolean' &&
      props[name] !== has[name] &&
      all.some(({ element }) => name in element.props && element.props[name] === has[name]),
  );
}

function hasKeyOf({ key }: Fiber, { element, placeKey }: Held): boolean {
  return !!key && (key === element.key || key.endsWith(element.key ? `$${element.key}` : placeKey));
}
