import type { Page } from 'playwright-core';

/** Every kind of event that the browser has a handler for, but those that time and layout cause. */
const LISTEN = `window.heard = [];
  const types = new Set(['focusin', 'focusout', 'compositionstart', 'compositionupdate', 'compositionend', 'touchstart', 'touchend']);
  for (const key in document.body) if (key.startsWith('on')) types.add(key.slice(2));
  for (const type of types) {
    if (/animation|transition|message|pointerrawupdate|selectionchange|load|error/i.test(type)) continue;
    const hear = ({ code, target }) => heard.push([type, code ?? target.id].filter(Boolean).join(' '));
    addEventListener(type, hear, { capture: true, passive: true });
  }`;

/** Listens as an app can, ahead of all its elements. Gives a function that tells what is new. */
export async function listenAsApp(page: Page): Promise<() => Promise<string[]>> {
  await page.evaluate(`{ ${LISTEN} }`);
  return () => page.evaluate<string[]>('heard.splice(0)');
}
