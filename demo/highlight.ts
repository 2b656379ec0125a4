const GAP = 8;

const box = document.getElementById('highlight') as HTMLElement;
const label = document.getElementById('location') as HTMLElement;
let frame = 0;

/** Draws a box round `element` with `text` beside it, until the next call or `hideHighlight`. */
export function showHighlight(element: Element, text: string): void {
  cancelAnimationFrame(frame);
  label.dataset.tag = element.localName;
  label.textContent = text;
  delete label.dataset.words;
  box.hidden = label.hidden = false;
  follow(element);
}

/** Adds a second line to the label. */
export function showWords(text: string): void {
  label.dataset.words = text;
}

export function hideHighlight(): void {
  cancelAnimationFrame(frame);
  box.hidden = label.hidden = true;
}

/** Measures on every frame, since no one event covers scrolling, transitions and removal. */
function follow(element: Element): void {
  if (!element.isConnected) return hideHighlight();
  const rect = element.getBoundingClientRect();
  box.style.translate = `${rect.left}px ${rect.top}px`;
  box.style.width = `${rect.width}px`;
  box.style.height = `${rect.height}px`;
  placeLabel(rect);
  frame = requestAnimationFrame(() => follow(element));
}

function placeLabel(rect: DOMRect): void {
  const rightmost = document.documentElement.clientWidth - label.offsetWidth - GAP;
  const left = Math.max(GAP, Math.min(rect.left - GAP / 2, rightmost));
  const above = rect.top - label.offsetHeight - GAP;
  const top = above >= 0 ? above : rect.bottom + GAP;
  label.style.translate = `${Math.round(left)}px ${Math.round(top)}px`;
}
