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

/** One agent's work on the notes. Its claims are renewed while it lives, and so expire when it dies. */
export class NoteDesk {
  readonly #agent = randomUUID();
  readonly #apps: Apps;
  readonly #claimSeconds: number;
  readonly #claims = new Map<string, NoteStore>();
  /** Kept, so that an app's notes stay in reach while its server restarts. */
  readonly #stores = new Map<string, NoteStore>();

  constructor(apps: Apps, claimSeconds: number) {
    this.#apps = apps;
    this.#claimSeconds = claimSeconds;
    setInterval(() => this.#renew(), (claimSeconds * 1000) / 3).unref();
  }

  async list(): Promise<{ filed: Filed[]; damaged: Damaged[] }> {
    const lists = (await this.#allStores()).map((store) => ({ store, ...store.list() }));
    return {
      filed: lists.flatMap(({ store, notes }) => notes.map((note) => file(note, store))),
      damaged: lists.flatMap(({ damaged }) => damaged),
    };
  }

  async get(id: string): Promise<Filed> {
    const store = await this.#storeOf(id);
    return file(store.get(id), store);
  }

  async claim(id: string): Promise<Filed> {
    return this.#claim(id, await this.#storeOf(id));
  }

  /** The oldest open note, or `undefined` when other agents have taken them all. */
  async claimNext(): Promise<Filed | undefined> {
    for (const store of await this.#allStores()) {
      for (const { id } of store.list().notes.filter((note) => statusOf(note) === 'open')) {
        try {
          if (!this.#claims.has(id)) return await this.#claim(id, store);
        } catch (error) {
          if (!(error instanceof LocstampError)) throw error;
        }
      }
    }
    return undefined;
  }

  /** With no answer, the note is open again. */
  async finish(id: string, answer?: string): Promise<Filed> {
    const store = await this.#storeOf(id);
    this.#claims.delete(id);
    return file(
      await (answer === undefined
        ? store.release(id, this.#agent)
        : store.answer(id, this.#agent, answer)),
      store,
    );
  }

  async #claim(id: string, store: NoteStore): Promise<Filed> {
    const note = await store.claim(id, this.#agent, this.#claimSeconds);
    this.#claims.set(id, store);
    return file(note, store);
  }

  #renew(): void {
    for (const [id, store] of this.#claims)
      store.claim(id, this.#agent, this.#claimSeconds).catch(() => this.#claims.delete(id));
  }

  async #allStores(): Promise<NoteStore[]> {
    for (const { workspace } of [
      this.#apps.project(this.#apps.folder),
      ...(await this.#apps.servers()),
    ]) {
      if (!this.#stores.has(workspace)) this.#stores.set(workspace, new NoteStore(workspace));
    }
    return [...this.#stores.values()];
  }

  async #storeOf(id: string): Promise<NoteStore> {
    const stores = await this.#allStores();
    return stores.find((store) => store.has(id)) ?? (stores[0] as NoteStore);
  }
}

function file(note: Note, { workspace }: NoteStore): Filed {
  return { note, root: resolve(workspace, note.app) };
}
