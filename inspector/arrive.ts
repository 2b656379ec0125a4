// The first of our code to run in a page. It is built on its own, and small, since the app waits for it.

import { enterApp } from './apps/register.ts';
import { reserveInput } from './gate.ts';

const OUR_SCRIPT = /\/__locstamp\/(?:client|overlay[\w-]*)\.js|\/dist\/client\.global\.js/;

/**
 * Brings in the overlay so that no failure of it reaches the app.
 * @param troubleUrl Where the terminal is told of one.
 * @param load Runs the overlay, or fetches it.
 * @param from The URL that the app's routes are under.
 * @param app The app's root, if the script knows it.
 */
export async function arrive(
  troubleUrl: string,
  load: () => unknown,
  from: string,
  app?: string,
): Promise<void> {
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
    enterApp(from, app).scripts.push(...ownScripts());
    await load();
  } catch (error) {
    tell(error);
  }
}

/** Under webpack's `eval` devtools, a stack has other names than the page has. */
function ownScripts(): string[] {
  const named = /\w+:\/\/.+(?=:\d+:\d+)/.exec(new Error().stack ?? '')?.[0];
  return [(document.currentScript as HTMLScriptElement | null)?.src, named].flatMap(
    (url) => url || [],
  );
}
