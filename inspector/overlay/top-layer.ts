// What the app has put above the page: modal dialogs and popovers, also in shadow roots.

import { drawnLine, HOST_NAME } from './flat-tree.ts';

const RAISED = ':modal, :popover-open, dialog[open][closedby=any]';

export function raisedElements(): Element[] {
  const roots: (Document | ShadowRoot)[] = [document];
  // This runs several times a second, and a walker is much faster than a list of all elements.
  for (const root of roots) {
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_ELEMENT);
    for (let node; (node = walker.nextNode() as Element | null);)
      if (node.shadowRoot) roots.push(node.shadowRoot);
  }
  return roots
    .flatMap((root) => [...root.querySelectorAll(RAISED)])
    .filter(({ localName }) => localName !== HOST_NAME);
}

/**
 * Where controls must stand to be usable. The browser makes all outside a modal dialog inert, and
 * closes a popover on any press outside it. No listener can prevent either.
 */
export function homeForControls(raised: Element[]): ParentNode | undefined {
  const modals = raised.filter((element) => element.matches(':modal'));
  const modal = modals.findLast(takesPointer) ?? modals.at(-1);
  const dismissible = raised.findLast(
    (element) => closesOnOutsidePress(element) && (!modal || drawnLine(element).includes(modal)),
  );
  const home = dismissible ?? modal;
  return home?.shadowRoot ?? home;
}

/** Nothing tells which of several modal dialogs is on top, but hit tests pass over the others. */
function takesPointer(element: Element): boolean {
  const { x, y, width, height } = element.getBoundingClientRect();
  const root = element.getRootNode() as Document | ShadowRoot;
  return root.elementsFromPoint(x + width / 2, y + height / 2).includes(element);
}

function closesOnOutsidePress(element: Element): boolean {
  return (element as HTMLElement).popover === 'auto' || element.matches('[closedby=any]');
}
