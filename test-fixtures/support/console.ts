import type { Page } from 'playwright-core';

const NEXT_HOT_UPDATE = /^\[Fast Refresh\] (rebuilding|done in \d+ms)$/;
/** Next logs this whenever its hook takes 16 ms by the clock, which a busy machine decides. */
const NEXT_TIMING = /^\[Client Instrumentation Hook] Slow execution/;

/** Records what `page` logs and throws. The result lists each distinct message, without the port. */
export function recordConsole(page: Page): () => string[] {
  const messages = new Set<string>();
  const record = (text: string) => messages.add(text.replace(/127\.0\.0\.1:\d+/g, 'localhost'));
  page.on('console', (message) => {
    if (NEXT_HOT_UPDATE.test(message.text()) || NEXT_TIMING.test(message.text())) return;
    // Dev servers report their connection and each hot update at this level.
    if (message.type() !== 'debug') record(`${message.type()}: ${message.text()}`);
  });
  page.on('pageerror', (error) => record(`uncaught: ${error.message}`));
  return () => [...messages].sort();
}
