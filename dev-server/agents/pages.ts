import { randomUUID } from 'node:crypto';
import type { WebSocket } from 'ws';
import { LocstampError } from '../../shared-loc/browser/error.ts';
import type {
  LineQuery,
  PageEvent,
  PageReport,
  StampCount,
} from '../../shared-loc/browser/protocol.ts';
import { isRecord } from '../../shared-loc/check-options.ts';
import { parseJson } from '../../source/files/parse-json.ts';

const PING_MILLISECONDS = 30_000;
const SERVICE_RESTART = 1012;
const MOST_WAIT_MILLISECONDS = 8000;
const MOST_COUNT_MILLISECONDS = 4000;
const SILENT = 'The open page did not answer. It may be paused in a debugger; else reload it.';
const SOME_SILENT = 'Another open page did not answer in time, and may show the line.';

/** Hears a page's report, or nothing when the page has gone. */
type Listener = (page: WebSocket, report?: Record<string, unknown>) => void;

/** The open pages of one dev server, each on a WebSocket of its own. */
export class Pages {
  readonly #sockets = new Set<WebSocket>();
  readonly #questions = new Map<unknown, Listener>();
  /** Whether any page has linked since the server started. */
  hadAny = false;

  get count(): number {
    return this.#sockets.size;
  }

  connect(page: WebSocket): void {
    this.#sockets.add(page);
    this.hadAny = true;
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
    return this.#bestAnswer(query);
  }

  /** What each page that answers in time shows. */
  async countStamps(): Promise<StampCount[]> {
    const counts: StampCount[] = [];
    await this.#poll({ type: 'count', id: randomUUID() }, MOST_COUNT_MILLISECONDS, (report) => {
      counts.push(toStampCount(report));
    });
    return counts;
  }

  #hear(page: WebSocket, answer: unknown): void {
    if (isRecord(answer) && isRecord(answer.report))
      this.#questions.get(answer.id)?.(page, answer.report);
  }

  /** Finding takes longer than finding nothing, so "nothing" stands only once every tab has spoken. */
  async #bestAnswer(query: LineQuery): Promise<PageReport> {
    let best: PageReport | undefined;
    const question = { type: 'inspect', id: randomUUID(), query } as const;
    const silent = await this.#poll(question, MOST_WAIT_MILLISECONDS, (report) => {
      if (Array.isArray(report.elements) && (report.total || !best?.incomplete))
        best = report as unknown as PageReport;
      return Boolean(best?.total);
    });
    if (!best) throw new LocstampError('NO_PAGE', SILENT);
    return best.total || silent === 0 ? best : { incomplete: SOME_SILENT, ...best };
  }

  /** Ends once every page has answered or gone, time is up, or `hear` gives `true`. Gives how many were silent. */
  #poll(
    question: PageEvent & { id: string },
    milliseconds: number,
    hear: (report: Record<string, unknown>) => unknown,
  ): Promise<number> {
    const silent = new Set(this.#sockets);
    return new Promise((resolve) => {
      const end = () => {
        this.#questions.delete(question.id);
        clearTimeout(timer);
        resolve(silent.size);
      };
      const timer = setTimeout(end, silent.size > 0 ? milliseconds : 0);
      this.#questions.set(question.id, (page, report) => {
        if (!silent.delete(page)) return;
        if ((report && hear(report)) || silent.size === 0) end();
      });
      this.tell(question);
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

/** Any script in a page can write to its socket. */
function toStampCount({
  url,
  stamps,
  files,
  samples,
  others,
}: Record<string, unknown>): StampCount {
  const amount = (value: unknown) => (Number.isSafeInteger(value) ? Math.max(0, Number(value)) : 0);
  const text = (value: unknown) => (typeof value === 'string' ? value.slice(0, 500) : '');
  return {
    url: text(url),
    stamps: amount(stamps),
    files: amount(files),
    samples: Array.isArray(samples) ? samples.slice(0, 5).map(text) : [],
    others: amount(others),
  };
}
