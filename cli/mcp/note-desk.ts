import { randomUUID } from 'node:crypto';
import { resolve } from 'node:path';
import { NoteStore, statusOf, type Damaged, type Note } from '../../dev-server/agents/notes.ts';
import { LocstampError } from '../../shared-loc/browser/error.ts';
import type { Apps } from './servers.ts';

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
  /** Kept, so that an app's notes stay in reach while its server restarts. */
  readonly #stores = new Map<string, NoteStore>();

  constructor(apps: Apps, claimSeconds: number) {
    this.#apps = apps;
    this.#claimSeconds = claimSeconds;
    setInterval(() => this.#renew(), (claimSeconds * 1000) / 3).unref();
  }

  async list(signal: AbortSignal): Promise<{ filed: Filed[]; damaged: Damaged[] }> {
    const lists = (await this.#allStores(signal)).map((store) => ({ store, ...store.list() }));
    return {
      filed: lists.flatMap(({ store, notes }) => notes.map((note) => file(note, store))),
      damaged: lists.flatMap(({ damaged }) => damaged),
    };
  }

  async get(id: string, signal: AbortSignal): Promise<Filed> {
    const store = await this.#storeOf(id, signal);
    return file(store.get(id), store);
  }

  /** @param signal Also takes the claim back once it is made. */
  async claim(id: string, signal: AbortSignal): Promise<Filed> {
    return this.#claim(id, await this.#storeOf(id, signal), signal);
  }

  /** The oldest open note, or `undefined` when other agents have taken them all. */
  async claimNext(signal: AbortSignal): Promise<Filed | undefined> {
    for (const store of await this.#allStores(signal)) {
      for (const { id } of store.list().notes.filter((note) => statusOf(note) === 'open')) {
        try {
          if (!this.#claims.has(id)) return await this.#claim(id, store, signal);
        } catch (error) {
          // A failed write must not pass for an empty desk.
          if (!(error instanceof LocstampError) || error.code === 'REFUSED') throw error;
        }
      }
    }
    return undefined;
  }

  /** With no answer, the note is open again. If the call is cancelled or fails, the claim stands. */
  async finish(id: string, answer: string | undefined, signal: AbortSignal): Promise<Filed> {
    const store = await this.#storeOf(id, signal);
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

  async #claim(id: string, store: NoteStore, signal: AbortSignal): Promise<Filed> {
    const note = await store.claim(id, this.#agent, this.#claimSeconds, signal);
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

  async #allStores(signal: AbortSignal): Promise<NoteStore[]> {
    for (const { workspace } of [
      this.#apps.project(this.#apps.folder),
      ...(await this.#apps.servers(undefined, signal)),
    ]) {
      if (!this.#stores.has(workspace)) this.#stores.set(workspace, new NoteStore(workspace));
    }
    return [...this.#stores.values()];
  }

  async #storeOf(id: string, signal: AbortSignal): Promise<NoteStore> {
    const stores = await this.#allStores(signal);
    return stores.find((store) => store.has(id)) ?? (stores[0] as NoteStore);
  }
}

function file(note: Note, { workspace }: NoteStore): Filed {
  return { note, root: resolve(workspace, note.app) };
}
