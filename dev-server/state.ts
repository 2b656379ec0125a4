import { randomUUID } from 'node:crypto';
import { currentTurn } from '../shared-loc/tally.ts';
import type { Edited } from '../source/edit/edit.ts';
import { Project } from '../source/project.ts';
import type { HostResolve } from '../source/text/imports/host.ts';
import type { BuildInfo } from './agents/build-info.ts';
import { Link } from './agents/link.ts';
import { NoteFeed } from './agents/note-feed.ts';
import { Pages } from './agents/pages.ts';
import type { ServerOptions } from './options.ts';

const MOST_WARNINGS = 10;
const MOST_WARNING_CHARACTERS = 400;

/** What an integration knows of the dev server that it mounts the routes in. */
export interface HostInfo {
  name?: string;
  root?: string;
  build?: BuildInfo;
  resolve?: HostResolve;
  /** Whether the host's own client reloads a page, or tells it, after a restart. */
  returns?: boolean;
  /** Whether the routes stand apart from any compiler, which may know the app by another path. */
  isApart?: boolean;
}

/** What the routes of one dev server share. */
export class ServerState {
  readonly project: Project<ServerOptions>;
  readonly host: HostInfo & { name: string };
  readonly id = randomUUID();
  readonly pages = new Pages();
  readonly noteFeed: NoteFeed;
  readonly link: Link = new Link(this);
  readonly #warnings = new Set<string>();
  /** For pages that an integration builds but does not serve. */
  readonly key = randomUUID();
  /** The latest edits, which can be undone. */
  readonly edits: Edited[] = [];
  /** Where the tally stood when this server started. */
  readonly firstTurn = currentTurn();
  /** Whether a page has fetched the overlay. Some hosts bundle it instead. */
  sentOverlay = false;

  /** @param options Already checked. */
  constructor(options: ServerOptions, host: HostInfo) {
    this.project = new Project(options, host.root, host.resolve);
    this.project.stamper.keepOutOfTally();
    this.host = { ...host, name: host.name ?? 'middleware' };
    this.noteFeed = new NoteFeed(this.project, this.pages);
  }

  /** What `warnOnce` has told the terminal. */
  get warnings(): string[] {
    return [...this.#warnings];
  }

  /** Tells the terminal. A page chooses part of the text, so it can neither steer nor flood it. */
  warnOnce(message: string): void {
    const line = message
      .replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]+/gu, ' ')
      .slice(0, MOST_WARNING_CHARACTERS);
    if (this.#warnings.has(line) || this.#warnings.size >= MOST_WARNINGS) return;
    this.#warnings.add(line);
    console.warn(`[locstamp] ${line}`);
  }
}
