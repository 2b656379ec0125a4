import type { Page } from 'playwright-core';

/** Records what `page` logs and throws. The result lists each distinct message, without the port. */
export function recordConsole(page: Page): () => string[] {
  const messages = new Set<string>();
  const record = (text: string) => messages.add(text.replace(/127\.0\.0\.1:\d+/g, 'localhost'));
  page.on('console', (message) => {
    // Dev servers report their connection and each hot update at this level.
    if (message.type() !== 'debug') record(`${message.type()}: ${message.text()}`);
  });
  page.on('pageerror', (error) => record(`uncaught: ${error.message}`));
  return () => [...messages].sort();
}
