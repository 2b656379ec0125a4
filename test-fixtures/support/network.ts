import type { Page, Request } from 'playwright-core';

export interface Network {
  /** Each distinct request since the page last loaded, with its outcome, and without the port. */
  settled(): string[];
  /** The HTTP requests that have not ended. A WebSocket is none. */
  open(): string[];
}

export function recordNetwork(page: Page): Network {
  const requests = new Map<Request, { status?: number; ended?: boolean }>();
  const note = (request: Request, news: object) => Object.assign(requests.get(request) ?? {}, news);
  page.on('request', (request) => {
    // A dev server reloads a page once it has found and bundled the dependencies.
    if (request.isNavigationRequest() && request.frame() === page.mainFrame()) requests.clear();
    if (/^https?:/.test(request.url())) requests.set(request, {});
  });
  page.on('response', (response) => note(response.request(), { status: response.status() }));
  page.on('requestfinished', (request) => note(request, { ended: true }));
  page.on('requestfailed', (request) => note(request, { ended: true }));

  const list = (hasEnded: boolean) => {
    const lines = [...requests]
      .filter(([, { ended = false }]) => ended === hasEnded)
      // Only a page that was reloaded asks for what it has.
      .map(([request, { status }]) => `${nameOf(request)} ${status === 304 ? 200 : status}`);
    return [...new Set(lines)].sort();
  };
  return { settled: () => list(true), open: () => list(false) };
}

function nameOf(request: Request): string {
  return `${request.method()} ${request.url().replace(/^http:\/\/127\.0\.0\.1:\d+/, '')}`;
}
