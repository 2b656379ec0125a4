import { randomUUID } from 'node:crypto';
import type { WebSocket } from 'ws';
import { LocstampError } from '../../shared-loc/browser/error.ts';
import type { LineQuery, PageEvent, PageReport } from '../../shared-loc/browser/protocol.ts';
import { isRecord } from '../../shared-loc/check-options.ts';
import { parseJson } from '../files/parse-json.ts';

const PING_MILLISECONDS = 30_000;
const SERVICE_RESTART = 1012;
const MOST_WAIT_MILLISECONDS = 8000;
const SILENT = 'The open page did not answer. It may be paused in a debugger; else reload it.';

/** Hears a page's report, or nothing when the page has gone. */
type Listener = (page: WebSocket, report?: PageReport) => void;

/** The open pages of one dev server, each on a WebSocket of its own. */
export class Pages {
  readonly #sockets = new Set<WebSocket>();
  readonly #questions = new Map<unknown, Listener>();

  get count(): number {
    return this.#sockets.size;
  }

  connect(page: WebSocket): void {
    this.#sockets.add(page);
    // Whatever forwards a container's port may cut a silent connection.
    const pings = setInterval(() => page.ping(), PING_MILLISECONDS).unref();
    page.on('message', (data: Buffer) => this.#hear(page, parseJson(data.toString())));
    // After a bad frame `ws` closes the socket itself. Without a listener it would end the process.
    page.on('error', () => undefined);
    page.on('close', () => {
      clearInterval(pings);
      this.#sockets.delete(page);
      for (const listener of this.#questions.values()) listener(page);
    });
  }

  tell(event: PageEvent, pages: Iterable<WebSocket> = this.#sockets): void {
    for (const page of pages) page.send(JSON.stringify(event));
  }

  /** The first page that shows the line, or else one that doesn't. */
  ask(query: LineQuery): Promise<PageReport> {
    if (this.count === 0) {
      throw new LocstampError(
        'NO_PAGE',
        'The dev server runs, but no page is open. Open the app in a browser on this machine, with the inspector on.',
      );
    }
    const id = randomUUID();
    const answer = this.#bestAnswer(id);
    this.tell({ type: 'inspect', id, query });
    return answer;
  }

  #hear(page: WebSocket, answer: unknown): void {
    if (isRecord(answer) && isRecord(answer.report) && Array.isArray(answer.report.elements))
      this.#questions.get(answer.id)?.(page, answer.report as unknown as PageReport);
  }

  /** Finding takes longer than finding nothing, so "nothing" stands only once every tab has spoken. */
  #bestAnswer(id: string): Promise<PageReport> {
    const silent = new Set(this.#sockets);
    let latest: PageReport | undefined;
    let timer: NodeJS.Timeout;
    return new Promise<PageReport>((resolve, reject) => {
      const settle = () =>
        latest ? resolve(latest) : reject(new LocstampError('NO_PAGE', SILENT));
      timer = setTimeout(settle, MOST_WAIT_MILLISECONDS);
      this.#questions.set(id, (page, report) => {
        latest = report ?? latest;
        silent.delete(page);
        if (report?.total || silent.size === 0) settle();
      });
    }).finally(() => {
      this.#questions.delete(id);
      clearTimeout(timer);
    });
  }

  /** For a server that stays up with other routes. A goodbye makes a page come right back. */
  handOver(): void {
    for (const page of this.#sockets) page.close(SERVICE_RESTART);
    this.#sockets.clear();
  }

  drop(): void {
    for (const page of this.#sockets) page.terminate();
  }
}
