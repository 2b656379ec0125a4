import { relative, sep } from 'node:path';
import type { WebSocket } from 'ws';
import type { NoteList } from '../../shared-loc/browser/protocol.ts';
import type { Project } from '../../source/project.ts';
import { NoteStore, summarise } from './notes.ts';
import type { Pages } from './pages.ts';

const POLL_MILLISECONDS = 400;
const MOST_NOTES = 200;

/** Keeps open pages up to date with an app's notes, which agents change from other processes. */
export class NoteFeed {
  readonly store: NoteStore;
  readonly app: string;
  readonly #pages: Pages;
  #timer: NodeJS.Timeout | undefined;
  #seen: { revision?: number; hasClaims?: boolean; json?: string } = {};

  constructor({ root, workspace }: Project, pages: Pages) {
    this.store = new NoteStore(workspace);
    this.app = relative(workspace, root).replaceAll(sep, '/') || '.';
    this.#pages = pages;
  }

  current(): NoteList {
    const { notes, damaged } = this.store.list();
    const own = notes.filter(({ app }) => app === this.app);
    return {
      notes: own.slice(-MOST_NOTES).map(summarise),
      earlier: own.length > MOST_NOTES ? own.length - MOST_NOTES : undefined,
      damaged: damaged.map(({ file, reason }) => `${file} ${reason}`),
    };
  }

  /** A page that comes back may have missed news. */
  welcome(page: WebSocket): void {
    if (this.#seen.json)
      this.#pages.tell({ type: 'notes', list: JSON.parse(this.#seen.json) as NoteList }, [page]);
    this.#watch();
  }

  /** Polls, since the folder may not exist yet, and a claim expires with no write. */
  #watch(): void {
    this.#timer ??= setInterval(() => {
      if (this.#pages.count === 0) this.#timer = void clearInterval(this.#timer);
      else if (this.#seen.hasClaims || this.#seen.revision !== this.store.revision) this.publish();
    }, POLL_MILLISECONDS).unref();
  }

  publish(): void {
    const { revision } = this.store;
    const list = this.current();
    const json = JSON.stringify(list);
    if (json !== this.#seen.json) this.#pages.tell({ type: 'notes', list });
    this.#seen = {
      revision,
      json,
      hasClaims: list.notes.some(({ status }) => status === 'claimed'),
    };
  }
}
