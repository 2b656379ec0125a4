// The first of our code to run in a page. It is built on its own, and small, since the app waits for it.

import { reserveInput } from './gate.ts';

const OUR_SCRIPT = /\/__locstamp\/(?:client|overlay[\w-]*)\.js|\/dist\/client\.global\.js/;

/**
 * Brings in the overlay so that no failure of it reaches the app.
 * @param troubleUrl Where the terminal is told of one.
 * @param load Runs the overlay, or fetches it.
 */
export async function arrive(troubleUrl: string, load: () => unknown): Promise<void> {
  const told = new Set<string>();
  function tell(error: unknown): void {
    const reason = String(error);
    if (told.has(reason)) return;
    told.add(reason);
    const warn = () => console.warn('[locstamp] The overlay failed.', error);
    const body = JSON.stringify({ reason });
    fetch(troubleUrl, { method: 'POST', body }).then(({ ok }) => ok || warn(), warn);
  }

  /** The app's handlers would report it, and the host would cover the page with it. */
  function keepIfOurs(event: Event, error: unknown): void {
    const thrownAt = /\S+:\d+:\d+\)?$/m.exec((error instanceof Error && error.stack) || '');
    if (!thrownAt || !OUR_SCRIPT.test(thrownAt[0])) return;
    event.stopImmediatePropagation();
    event.preventDefault();
    tell(error);
  }

  try {
    reserveInput();
    addEventListener('error', (event) => keepIfOurs(event, event.error));
    addEventListener('unhandledrejection', (event) => keepIfOurs(event, event.reason));
    await load();
  } catch (error) {
    tell(error);
  }
}
