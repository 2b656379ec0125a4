// Which part of a tag the picked element shows. The tag can be the call of a component that drew much
// more, and an edit must not land on words or values that were not picked.

import { allElements } from '../../../shared-loc/browser/find-elements.ts';
import type { TagSource } from '../../../shared-loc/browser/protocol.ts';
import { lineOf } from '../../ancestors.ts';
import { instancesLike } from '../component-index.ts';
import { showLocation } from '../dom.ts';
import { drawnNodes, HOST_NAME } from '../flat-tree.ts';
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
  /** Whether the tag can show its attributes as words. */
  isComponent: boolean;
  /** The running component's, where the framework tells them. */
  props: Record<string, unknown> | undefined;
}

/** The tag's content, or one of its attributes. */
export interface Written {
  attribute?: string;
  value: string;
}

/** Attributes that name, style or link a thing. Words equal to one of these are a coincidence. */
const NEVER_SHOWN =
  /^(?:aria|data)-|^(?:class(?:name)?|style|id|key|ref|slot|role|type|for|htmlfor|href|to|src|variant|size|color|icon)$/i;
const NO_WORDS = new Set(['style', 'script', 'template', 'title', 'desc', HOST_NAME]);
const MOST_PROP_DEPTH = 4;

/** For a tag that is known to have made the element. */
export function originOf({ element, chain, overlay }: Pinned, source: TagSource): Origin {
  const isStamped = (each: Element) => each.hasAttribute(overlay.settings.attribute);
  const link = chain.find(({ site }) => site && showLocation(site) === showLocation(source.loc));
  const host = [...lineOf(element)].find(
    ({ localName }) => localName === source.name && localName.includes('-'),
  );
  const roots = link
    ? (instancesLike(link.instance, element, overlay.settings).get(link.instance) ?? [])
    : [host ?? element];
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
    isComponent,
    props: link?.props,
  };
}

/** Where the picked words are written, or why that is not sure. */
export function findText(origin: Origin): Written | string {
  const { element, source, isOwn, isComponent } = origin;
  const tag = `<${source.name}>`;
  const written: Written[] = source.text === null ? [] : [{ value: source.text }];
  for (const { name, value } of isComponent ? source.attributes : [])
    if (value && !NEVER_SHOWN.test(name)) written.push({ attribute: name, value });

  // Beside an icon or a badge, an element's words are those that stand directly in it.
  const shown = [wordsIn(element), ...[ownWords(element)].filter(Boolean)];
  const words = shown.find((each) => written.some(({ value }) => fold(value) === each));
  const [found, ...others] = written.filter(({ value }) => fold(value) === words);
  if (!shown[0] && !isOwn) return 'This element shows no text.';
  if (!found || words === undefined) {
    if (isOwn && source.text === null) return 'This tag holds more than static text.';
    return `These words are not a static text of ${tag}. Change them in the editor.`;
  }
  const isSure =
    others.length === 0 &&
    (words === '' || !hasRival(origin, found, words)) &&
    (!found.attribute || isShownAsText(origin, found.attribute, words));
  return isSure
    ? found
    : `These words could come from more than one place in ${tag}. Change them in the editor.`;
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

/** Whether another prop holds the same words, or the tag shows them a second time. */
function hasRival({ element, parts, props }: Origin, found: Written, words: string): boolean {
  // A host's own words show in its slot, which the picked element can hold.
  const isElsewhere = (part: Element) =>
    ![...lineOf(part)].includes(element) &&
    ![...part.childNodes].some((node) => element.contains((node as Text).assignedSlot ?? null));
  return (
    parts.some((part) => ownWords(part) === words && isElsewhere(part)) ||
    Object.entries(props ?? {}).some(
      ([name, value]) =>
        !isSameName(name, found.attribute ?? 'children') &&
        !NEVER_SHOWN.test(name) &&
        holdsWords(value, words),
    )
  );
}

/** Equal words prove little if the attribute went elsewhere, or if the tag's content could be them. */
function isShownAsText(origin: Origin, name: string, words: string): boolean {
  const { source, roots, parts, props } = origin;
  const isHost = (part: Element) => part.localName === source.name;
  const isHandedOn = parts.some(
    (part) => !isHost(part) && fold(part.getAttribute(name) ?? '') === words,
  );
  const names = Object.keys(props ?? {});
  // Older releases of Svelte tell no props.
  const isIgnored =
    props &&
    (names.length > 0 || roots.some(isHost)) &&
    !names.some((each) => isSameName(each, name));
  const couldBeContent =
    source.text === null && !closesItself(source) && fold(roots.map(wordsIn).join(' ')) === words;
  return !isHandedOn && !isIgnored && !couldBeContent;
}

function closesItself({ snippet, snippetMark, attributes, range }: TagSource): boolean {
  if (snippet.slice(...snippetMark).endsWith('/>')) return true;
  // The snippet can end within a long tag. Then only `/>` may fit after the last attribute.
  const gap = range.end.offset - (attributes.at(-1)?.range.end.offset ?? 0);
  return gap <= 3 || (gap <= range.end.column + 1 && range.end.column <= range.start.column + 2);
}

function holdsWords(value: unknown, words: string, depth = 0): boolean {
  if (typeof value === 'string' || typeof value === 'number') return fold(String(value)) === words;
  if (!value || typeof value !== 'object' || depth === MOST_PROP_DEPTH) return false;
  const holdsAny = (values: unknown[]) => values.some((each) => holdsWords(each, words, depth + 1));
  if (Array.isArray(value)) return holdsAny(value);
  if (Object.getPrototypeOf(value) !== Object.prototype) return false;
  if (!Object.hasOwn(value, '$$typeof')) return holdsAny(Object.values(value));
  // A React element. One of the DOM's has a stamp of its own, and is not what was picked.
  const { type, props } = value as { type?: unknown; props?: object };
  return typeof type !== 'string' && holdsAny(Object.values(props ?? {}));
}

/** The text in the DOM, which `text-transform` leaves as it was written. */
function wordsIn(element: Element): string {
  const textOf = (node: Node): string => {
    if (node.nodeType === 3) return node.nodeValue ?? '';
    const isShown = node.nodeType === 1 && !NO_WORDS.has((node as Element).localName);
    return isShown
      ? drawnNodes(node as Element)
          .map(textOf)
          .join('')
      : '';
  };
  return fold(textOf(element));
}

function ownWords(element: Element): string {
  const texts = [...element.childNodes].filter(({ nodeType }) => nodeType === 3);
  return fold(texts.map(({ nodeValue }) => nodeValue).join(''));
}

function fold(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}

/** Vue takes `sub-title` for `subTitle`. */
function isSameName(a: string, b: string): boolean {
  return a.replaceAll('-', '').toLowerCase() === b.replaceAll('-', '').toLowerCase();
}
