import type {
  LinkOffer,
  NoteList,
  PageAnswer,
  PageEvent,
} from '../../shared-loc/browser/protocol.ts';
import type { OverlaySettings } from '../overlay/overlay-settings.ts';
import { get, post, routeUrl } from '../server.ts';
import { pause, signOfLife } from './signs-of-life.ts';

/** The browser logs each try that fails, so there are few. Signs of life count after them too. */
const RETRY_SECONDS = [2, 4, 8, 15, 30, 60];

const NO_SOCKET =
  "Agents cannot see the page, as its WebSocket did not open. Let it through the page's connect-src and any proxy.";

/**
 * Hears the dev server: agents' questions, and news of notes. A WebSocket is no open request, so it
 * takes none of a browser's six connections and lets the network go idle.
 */
export function openChannel(
  settings: OverlaySettings,
  onNotes: (list: NoteList) => void,
  signal: AbortSignal,
): void {
  const askForLink = () => get<LinkOffer>(settings, 'link').catch(() => undefined);

  async function hear(socket: WebSocket, event: PageEvent): Promise<void> {
    if (event.type === 'notes') return onNotes(event.list);
    // Most pages are never asked.
    const { countStamps, reportLine } = await import('./report.ts');
    const report =
      event.type === 'count' ? countStamps(settings) : await reportLine(event.query, settings);
    const answer: PageAnswer = { id: event.id, report };
    if (socket.readyState === socket.OPEN) socket.send(JSON.stringify(answer));
  }

  /** Lasts as long as the socket. Gives nothing if that never opened. */
  function listen({ id }: LinkOffer): Promise<CloseEvent | undefined> {
    return new Promise<CloseEvent | undefined>((resolve) => {
      const socket = new WebSocket(routeUrl(settings, 'link', { id }).href.replace(/^http/, 'ws'));
      socket.onmessage = ({ data }) => void hear(socket, JSON.parse(data as string) as PageEvent);
      socket.onerror = () => resolve(undefined);
      socket.onopen = () => {
        socket.onerror = null;
        socket.onclose = resolve;
        // The browser warns of a socket that is closed before it opens.
        if (signal.aborted) socket.close();
        else signal.addEventListener('abort', () => socket.close());
      };
    }).catch(() => undefined);
  }

  /** @param waits Seconds between the tries that are made without a sign of life. */
  async function awaitServer(waits: number[]): Promise<LinkOffer | undefined> {
    for (;;) {
      await signOfLife(routeUrl(settings, 'link'), waits.shift(), signal);
      const offer = signal.aborted ? undefined : await askForLink();
      if (offer || signal.aborted) return offer;
      await pause(1);
    }
  }

  async function stayLinked(): Promise<void> {
    // A link that never worked is not tried again: a policy or a proxy would refuse it each time.
    let offer = await askForLink();
    while (offer?.allowed && !signal.aborted) {
      const closed = await listen(offer);
      if (!closed) return void (await post(settings, 'trouble', { reason: NO_SOCKET }));
      // A server that said goodbye is still running.
      offer = await awaitServer(
        closed.wasClean ? [1] : offer.hostReturns ? [] : [...RETRY_SECONDS],
      );
    }
  }

  stayLinked().catch(() => undefined);
}
