import { randomUUID } from 'node:crypto';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { NoteStore, statusOf, type Damaged, type Note } from '../../dev-server/agents/notes.ts';
import { LocstampError } from '../../shared-loc/browser/error.ts';
import { within, type Apps } from './servers.ts';

const POLL_MILLISECONDS = 200;
/** A claim expires with no write, and some file systems keep times in whole seconds. */
const REREAD_MILLISECONDS = 2000;

export interface Filed {
  note: Note;
  /** The folder that the note's locations are relative to. */
  root: string;
}

interface Claim {
  store: NoteStore;
  /** The calls that asked for it and were not cancelled. */
  calls: Set<AbortSignal>;
}

/** One agent's work on the notes. Its claims are renewed while it lives, and so expire when it is killed. */
export class NoteDesk {
  readonly #agent = randomUUID();
  readonly #apps: Apps;
  readonly #claimSeconds: number;
  readonly #claims = new Map<string, Claim>();
  /** Notes that a call is about to claim. Several agents can share one client, and so this desk. */
  readonly #taking = new Set<string>();
  /** Kept, so that an app's notes stay in reach while its server restarts. */
  readonly #stores = new Map<string, NoteStore>();

  constructor(apps: Apps, claimSeconds: number) {
    this.#apps = apps;
    this.#claimSeconds = claimSeconds;
    setInterval(() => this.#renew(), (claimSeconds * 1000) / 3).unref();
  }

  list(): { filed: Filed[]; damaged: Damaged[] } {
    const lists = this.#allStores().map((store) => ({ store, ...store.list() }));
    return {
      filed: lists.flatMap(({ store, notes }) => notes.map((note) => file(note, store))),
      damaged: lists.flatMap(({ damaged }) => damaged),
    };
  }

  get(id: string): Filed {
    const store = this.#storeOf(id);
    return file(store.get(id), store);
  }

  /** @param signal Also takes the claim back once it is made. */
  async claim(id: string, signal: AbortSignal): Promise<Filed> {
    return this.#claim(id, this.#storeOf(id), signal);
  }

  /**
   * The oldest open note, or `undefined` when other agents have taken them all.
   * @param until Ends the wait for a locked note, and takes no claim back.
   */
  async claimNext(signal: AbortSignal, until = signal): Promise<Filed | undefined> {
    const open = this.#allStores()
      .flatMap((store) => store.list().notes.map((note) => ({ store, note })))
      .filter(({ note }) => statusOf(note) === 'open')
      .sort((a, b) => a.note.createdAt.localeCompare(b.note.createdAt));
    for (const { store, note } of open) {
      if (this.#claims.has(note.id) || this.#taking.has(note.id)) continue;
      this.#taking.add(note.id);
      try {
        return await this.#claim(note.id, store, signal, until);
      } catch (error) {
        // A failed write must not pass for an empty desk.
        if (!(error instanceof LocstampError) || error.code === 'REFUSED') throw error;
      } finally {
        this.#taking.delete(note.id);
      }
    }
    return undefined;
  }

  /** As `claimNext`, once there is a note. It polls, since the folders and their servers come and go. */
  async waitForNext(seconds: number, signal: AbortSignal): Promise<Filed | undefined> {
    const until = within(seconds * 1000, signal);
    try {
      for (;;) {
        const revisions = this.#revisions();
        const filed = await this.claimNext(signal, until);
        if (filed) return filed;
        const rereadAt = Date.now() + REREAD_MILLISECONDS;
        while (Date.now() < rereadAt && revisions === this.#revisions())
          await sleep(POLL_MILLISECONDS, undefined, { signal: until });
      }
    } catch (error) {
      if (signal.aborted || (error as Error).name !== 'AbortError') throw error;
      return undefined;
    }
  }

  /** With no answer, the note is open again. If the call is cancelled or fails, the claim stands. */
  async finish(id: string, answer: string | undefined, signal: AbortSignal): Promise<Filed> {
    const store = this.#storeOf(id);
    const note = await (answer === undefined
      ? store.release(id, this.#agent, signal)
      : store.answer(id, this.#agent, answer, signal));
    this.#claims.delete(id);
    return file(note, store);
  }

  /** Works in a process that is exiting, except on a note that is locked just then. That claim expires. */
  releaseAll(): void {
    for (const [id, { store }] of this.#claims) this.#drop(id, store);
  }

  async #claim(id: string, store: NoteStore, signal: AbortSignal, until = signal): Promise<Filed> {
    const note = await store.claim(id, this.#agent, this.#claimSeconds, until);
    const claim = this.#claims.get(id) ?? { store, calls: new Set() };
    this.#claims.set(id, claim);
    claim.calls.add(signal);
    const takeBack = () => {
      claim.calls.delete(signal);
      if (claim.calls.size === 0 && this.#claims.get(id) === claim) this.#drop(id, store);
    };
    if (signal.aborted) takeBack();
    else signal.addEventListener('abort', takeBack);
    return file(note, store);
  }

  #drop(id: string, store: NoteStore): void {
    this.#claims.delete(id);
    void this.#review(id, store);
  }

  #renew(): void {
    for (const [id, { store }] of this.#claims) void this.#review(id, store);
  }

  /** Brings the file in line with `#claims`. */
  async #review(id: string, store: NoteStore): Promise<void> {
    try {
      const isWanted = () => this.#claims.has(id);
      const { claim } = await store.review(id, this.#agent, this.#claimSeconds, isWanted);
      if (claim?.agent !== this.#agent) this.#claims.delete(id);
    } catch {
      // After a failed write, a wanted claim is tried again at the next renewal, and any other expires.
      if (!store.has(id)) this.#claims.delete(id);
    }
  }

  #allStores(): NoteStore[] {
    for (const { workspace } of [this.#apps.project(this.#apps.folder), ...this.#apps.records()]) {
      if (!this.#stores.has(workspace)) this.#stores.set(workspace, new NoteStore(workspace));
    }
    return [...this.#stores.values()];
  }

  #revisions(): string {
    return String(this.#allStores().map(({ revision }) => revision));
  }

  #storeOf(id: string): NoteStore {
    const stores = this.#allStores();
    return stores.find((store) => store.has(id)) ?? (stores[0] as NoteStore);
  }
}

function file(note: Note, { workspace }: NoteStore): Filed {
  return { note, root: resolve(workspace, note.app) };
}
