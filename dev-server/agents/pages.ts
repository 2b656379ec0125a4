import { randomUUID } from 'node:crypto';
import type { ServerResponse } from 'node:http';
import { LocstampError } from '../../shared-loc/browser/error.ts';
import type { LineQuery, PageEvent, PageReport } from '../../shared-loc/browser/protocol.ts';

const MOST_WAIT_MILLISECONDS = 8000;
/** After a page has found nothing, how long other tabs get to find something. */
const OTHER_TABS_MILLISECONDS = 400;

/** The open pages of one dev server. They listen by Server-Sent Events, and answer by POST. */
export class Pages {
  readonly #streams = new Set<ServerResponse>();
  readonly #waiting = new Map<string, (report: PageReport) => void>();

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
    for (const stream of this.#streams) stream.write(`data: ${JSON.stringify(event)}\n\n`);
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
    const timers: NodeJS.Timeout[] = [];
    return new Promise<PageReport>((resolve, reject) => {
      const silent = new LocstampError(
        'NO_PAGE',
        'The open page did not answer. It may be paused in a debugger; else reload it.',
      );
      timers.push(setTimeout(reject, MOST_WAIT_MILLISECONDS, silent));
      this.#waiting.set(id, (report) =>
        timers.push(setTimeout(resolve, report.total > 0 ? 0 : OTHER_TABS_MILLISECONDS, report)),
      );
      this.tell({ type: 'inspect', id, query });
    }).finally(() => {
      this.#waiting.delete(id);
      timers.forEach(clearTimeout);
    });
  }

  hear(id: string, report: PageReport): void {
    this.#waiting.get(id)?.(report);
  }

  close(): void {
    for (const stream of this.#streams) stream.end();
  }
}
