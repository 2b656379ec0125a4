import type { NoteList, PageEvent } from '../../shared-loc/browser/protocol.ts';
import type { OverlaySettings } from '../overlay/overlay.ts';
import { post, routeUrl } from '../server.ts';
import { reportLine } from './report.ts';

/**
 * Hears the dev server: agents' questions, and news of notes. A browser allows six connections to
 * a server, so only one tab holds the stream, and passes its events on to the others.
 */
export function openChannel(
  settings: OverlaySettings,
  onNotes: (list: NoteList) => void,
  signal: AbortSignal,
): void {
  const url = routeUrl(settings, 'events').href;
  const tabs = new BroadcastChannel(url);

  async function hear(event: PageEvent): Promise<void> {
    if (event.type === 'notes') return onNotes(event.list);
    const [count, report] = await Promise.all([countTabs(url), reportLine(event.query, settings)]);
    await post(settings, 'report', { id: event.id, report, tabs: count }).catch(() => undefined);
  }

  function listen(): Promise<void> {
    const stream = new EventSource(url);
    stream.onmessage = ({ data }) => {
      const event = JSON.parse(data as string) as PageEvent;
      if (navigator.locks) tabs.postMessage(event);
      void hear(event);
    };
    return new Promise((resolve) =>
      signal.addEventListener('abort', () => resolve(stream.close())),
    );
  }

  tabs.onmessage = ({ data }) => void hear(data as PageEvent);
  signal.addEventListener('abort', () => tabs.close());
  // Only pages from localhost or over HTTPS have locks.
  void (navigator.locks?.request(url, { signal }, listen) ?? listen()).catch(() => undefined);
}

/** Each tab that shares a stream holds its lock or waits for it. */
async function countTabs(lock: string): Promise<number> {
  const { held = [], pending = [] } = (await navigator.locks?.query().catch(() => undefined)) ?? {};
  return [...held, ...pending].filter(({ name }) => name === lock).length || 1;
}
