import { randomUUID } from 'node:crypto';
import type { ServerResponse } from 'node:http';
import { LocstampError } from '../../shared-loc/browser/error.ts';
import type { LineQuery, PageEvent, PageReport } from '../../shared-loc/browser/protocol.ts';

const MOST_WAIT_MILLISECONDS = 8000;
const SILENT = 'The open page did not answer. It may be paused in a debugger; else reload it.';

/** The open pages of one dev server. They listen by Server-Sent Events, and answer by POST. */
export class Pages {
  readonly #streams = new Set<ServerResponse>();
  readonly #waiting = new Map<string, (report: PageReport, tabs: number) => void>();

  get count(): number {
    return this.#streams.size;
  }

  connect(response: ServerResponse): void {
    // `no-transform` keeps a compressing middleware from holding events back.
    response.writeHead(200, {
      'content-type': 'text/event-stream',
      'cache-control': 'no-store, no-transform',
    });
    response.write('retry: 1000\n\n');
    this.#streams.add(response.on('close', () => this.#streams.delete(response)));
  }

  tell(event: PageEvent): void {
    for (const stream of this.#streams) send(stream, event);
  }

  /** The first page that shows the line, or else one that doesn't. */
  ask(query: LineQuery): Promise<PageReport> {
    if (this.count === 0) {
      throw new LocstampError(
        'NO_PAGE',
        'The dev server runs, but no page is open. Open the app in a browser on this machine, with the inspector on.',
      );
    }
    const questions = new Map([...this.#streams].map((stream) => [randomUUID(), stream]));
    const answer = this.#bestAnswer([...questions.keys()]);
    for (const [id, stream] of questions) send(stream, { type: 'inspect', id, query });
    return answer;
  }

  /** @param tabs How many tabs share the stream that the question came by, and so will answer. */
  hear(id: string, report: PageReport, tabs: number): void {
    this.#waiting.get(id)?.(report, tabs);
  }

  /** Finding takes longer than finding nothing, so "nothing" stands only once every tab has spoken. */
  #bestAnswer(ids: string[]): Promise<PageReport> {
    const open = new Set(ids);
    let latest: PageReport | undefined;
    let timer: NodeJS.Timeout;
    return new Promise<PageReport>((resolve, reject) => {
      const giveUp = () =>
        latest ? resolve(latest) : reject(new LocstampError('NO_PAGE', SILENT));
      timer = setTimeout(giveUp, MOST_WAIT_MILLISECONDS);
      for (const id of ids) {
        let heard = 0;
        this.#waiting.set(id, (report, tabs) => {
          latest = report;
          if (++heard >= tabs) open.delete(id);
          if (report.total > 0 || open.size === 0) resolve(report);
        });
      }
    }).finally(() => {
      for (const id of ids) this.#waiting.delete(id);
      clearTimeout(timer);
    });
  }

  close(): void {
    for (const stream of this.#streams) stream.end();
  }
}

function send(stream: ServerResponse, event: PageEvent): void {
  stream.write(`data: ${JSON.stringify(event)}\n\n`);
}
