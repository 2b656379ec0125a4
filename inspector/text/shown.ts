// Which words a node stands for.

/** Words on the page. */
export interface Shown {
  /** The element whose own text nodes, or whose attribute, has them. */
  element: Element;
  text: string;
  /** The offset in `text` of the character that is meant. */
  at: number;
  attribute?: string;
}

const NO_WORDS = 'style, script, template, noscript';
const SHOWN_ATTRIBUTES = ['placeholder', 'alt', 'label', 'title', 'aria-label'];
const BUTTON = 'input:is([type=button], [type=submit], [type=reset])';

export function squeeze(text: string): string {
  return text.replace(/\s+/g, '');
}

const isText = (node: Node): node is Text => node.nodeType === 3;

export function ownText(parent: ParentNode): string {
  return [...parent.childNodes].map((node) => (isText(node) ? node.data : '')).join('');
}

/**
 * An element's words are its own text, else the first text inside it, else an attribute that is shown.
 * @param offset Within a text node, of the character that is meant.
 */
export function shownBy(node: Element | Text, offset = 0): Shown | undefined {
  if (isText(node)) return inTextNode(node, offset);
  const text = ownText(node);
  if (squeeze(text)) return node.matches(NO_WORDS) ? undefined : { element: node, text, at: 0 };
  const walker = node.ownerDocument.createTreeWalker(node.shadowRoot ?? node, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const found = inTextNode(walker.currentNode as Text, 0);
    if (found) return found;
  }
  const names = node.matches(BUTTON) ? ['value', ...SHOWN_ATTRIBUTES] : SHOWN_ATTRIBUTES;
  const attribute = names.find((name) => squeeze(node.getAttribute(name) ?? ''));
  return attribute
    ? { element: node, text: node.getAttribute(attribute) ?? '', at: 0, attribute }
    : undefined;
}

/** An element's own text, and each of its attributes that is shown. */
export function allShownBy(element: Element): Shown[] {
  const names = element.matches(BUTTON) ? ['value', ...SHOWN_ATTRIBUTES] : SHOWN_ATTRIBUTES;
  return [
    { element, text: element.matches(NO_WORDS) ? '' : ownText(element), at: 0 },
    { element, text: element.shadowRoot ? ownText(element.shadowRoot) : '', at: 0 },
    ...names.map((attribute) => ({
      element,
      text: element.getAttribute(attribute) ?? '',
      at: 0,
      attribute,
    })),
  ].filter(({ text }) => squeeze(text));
}

function inTextNode(node: Text, offset: number): Shown | undefined {
  const parent = node.parentNode;
  // A text can stand at the top of a shadow root.
  const element = node.parentElement ?? (parent as Partial<ShadowRoot> | null)?.host;
  if (!parent || !element || element.matches(NO_WORDS) || !squeeze(node.data)) return undefined;
  let at = Math.min(offset, node.data.trimEnd().length - 1);
  for (let before = node.previousSibling; before; before = before.previousSibling)
    at += isText(before) ? before.length : 0;
  return { element, text: ownText(parent), at };
}
