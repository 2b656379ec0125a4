import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { LocstampError } from '../../shared-loc/browser/error.ts';
import type { NotePlace, NoteSummary } from '../../shared-loc/browser/protocol.ts';
import { isRecord } from '../../shared-loc/check-options.ts';
import { readSaved } from '../../shared-loc/origin.ts';
import { bomLength } from '../../shared-loc/positions.ts';
import { readContent, writeAtomically, type Content } from '../../source/files/atomic-write.ts';
import { withLock } from '../../source/files/lock.ts';
import { parseJson } from '../../source/files/parse-json.ts';
import { namesIn } from './registry.ts';

/** Stored notes carry this. A later format must still read every earlier one. */
const NOTE_VERSION = 1;
const NOTE_ID = /^[\w-]{1,64}$/;

/** One picked element. */
export interface NoteElement extends NotePlace {
  /** What the page showed, redacted there. */
  context: unknown;
}

/**
 * One file, `.locstamp/notes/<id>.json`. Fields that this version doesn't know are kept. Its own
 * place and context are its first element's, which is all that older releases read.
 */
export interface Note extends NoteElement {
  version: number;
  id: string;
  createdAt: string;
  text: string;
  /** The app's folder, from the workspace. Locations are relative to it. */
  app: string;
  others?: NoteElement[];
  claim?: { agent: string; expiresAt: string };
  answer?: { text: string; answeredAt: string };
}

export interface Damaged {
  file: string;
  reason: string;
}

export function statusOf({ answer, claim }: Note): NoteSummary['status'] {
  if (answer) return 'answered';
  return claim && Date.parse(claim.expiresAt) > Date.now() ? 'claimed' : 'open';
}

export function elementsOf(note: Note): NoteElement[] {
  return [note, ...(note.others ?? [])];
}

export function placeOf({ loc, exact }: NoteElement): NotePlace {
  return { loc, exact: typeof exact === 'boolean' ? exact : undefined };
}

export function summarise(note: Note): NoteSummary {
  const { id, createdAt, text, others, answer } = note;
  return {
    id,
    createdAt,
    text,
    ...placeOf(note),
    others: others?.map(placeOf),
    status: statusOf(note),
    answer: answer?.text ?? null,
  };
}

/** The notes of a workspace. Any number of processes can work on them at once. */
export class NoteStore {
  readonly workspace: string;
  readonly #folder: string;

  constructor(workspace: string) {
    this.workspace = workspace;
    this.#folder = join(workspace, '.locstamp', 'notes');
  }

  /** Changes with every write, since each is a rename in the folder. */
  get revision(): number | undefined {
    return statSync(this.#folder, { throwIfNoEntry: false })?.mtimeMs;
  }

  create(fields: NoteElement & Pick<Note, 'text' | 'app' | 'others'>): Note {
    mkdirSync(this.#folder, { recursive: true });
    const ignoreFile = join(this.#folder, '..', '.gitignore');
    // Notes hold what a page showed, which nobody means to commit.
    if (!existsSync(ignoreFile)) writeAtomically(ignoreFile, '*\n');
    const id = `${Date.now().toString(36)}-${randomBytes(4).toString('hex')}`;
    return this.#save({
      version: NOTE_VERSION,
      id,
      createdAt: new Date().toISOString(),
      ...fields,
    });
  }

  /** Oldest first. A file that cannot be read is reported, and stays as it is. */
  list(): { notes: Note[]; damaged: Damaged[] } {
    const notes: Note[] = [];
    const damaged: Damaged[] = [];
    for (const name of namesIn(this.#folder).filter((each) => /^[^.].*\.json$/.test(each))) {
      const result = this.#read(name.slice(0, -'.json'.length));
      if ('id' in result) notes.push(result);
      else damaged.push(result);
    }
    return { notes: notes.sort((a, b) => a.createdAt.localeCompare(b.createdAt)), damaged };
  }

  has(id: string): boolean {
    return NOTE_ID.test(id) && existsSync(this.#pathOf(id));
  }

  get(id: string): Note {
    if (!this.has(id))
      throw new LocstampError(
        'NOT_FOUND',
        `There is no note "${id}". List the notes for their IDs.`,
      );
    const result = this.#read(id);
    if ('id' in result) return result;
    throw new LocstampError('UNREADABLE', `${result.file} ${result.reason}`);
  }

  /** Also renews the agent's own claim. */
  claim(id: string, agent: string, seconds: number, signal?: AbortSignal): Promise<Note> {
    const change = (note: Note) => ({ ...freeFor(agent, note), claim: claimOf(agent, seconds) });
    return this.#update(id, change, signal);
  }

  /**
   * Renews or ends a claim that the agent still has, and leaves any other note alone.
   * @param isWanted Asked under the lock, since the agent can change its mind during the wait.
   */
  review(id: string, agent: string, seconds: number, isWanted: () => boolean): Promise<Note> {
    return this.#update(id, (note) =>
      note.claim?.agent === agent
        ? { ...note, claim: isWanted() ? claimOf(agent, seconds) : undefined }
        : note,
    );
  }

  answer(id: string, agent: string, text: string, signal?: AbortSignal): Promise<Note> {
    const change = (note: Note) => ({
      ...freeFor(agent, note),
      claim: undefined,
      answer: { text, answeredAt: new Date().toISOString() },
    });
    return this.#update(id, change, signal);
  }

  release(id: string, agent: string, signal?: AbortSignal): Promise<Note> {
    return this.#update(id, (note) => ({ ...freeFor(agent, note), claim: undefined }), signal);
  }

  async #update(id: string, change: (note: Note) => Note, signal?: AbortSignal): Promise<Note> {
    this.get(id);
    const write = () => {
      const basis = readContent(this.#pathOf(id));
      const note = this.get(id);
      const changed = change(note);
      return changed === note ? note : this.#save(changed, basis);
    };
    return withLock(this.#pathOf(id), write, signal);
  }

  #save(note: Note, basis?: Content): Note {
    writeAtomically(this.#pathOf(note.id), `${JSON.stringify(note, null, 2)}\n`, basis);
    return note;
  }

  #read(id: string): Note | Damaged {
    const file = this.#pathOf(id);
    const text = readSaved(file) ?? '';
    const value = parseJson(text.slice(bomLength(text)));
    if (isRecord(value) && Number(value.version) > NOTE_VERSION)
      return { file, reason: 'is from a newer locstamp. Update it.' };
    return NOTE_ID.test(id) && isNote(value) && value.id === id
      ? value
      : { file, reason: 'is damaged. Mend or delete it.' };
  }

  #pathOf(id: string): string {
    return join(this.#folder, `${id}.json`);
  }
}

function claimOf(agent: string, seconds: number): Note['claim'] {
  return { agent, expiresAt: new Date(Date.now() + seconds * 1000).toISOString() };
}

/** The note, if this agent may change it. */
function freeFor(agent: string, note: Note): Note {
  if (note.answer)
    throw new LocstampError('CONFLICT', `The note ${note.id} is already answered. Take another.`);
  if (statusOf(note) === 'claimed' && note.claim?.agent !== agent) {
    throw new LocstampError(
      'CONFLICT',
      `Another agent has claimed the note ${note.id}. Take another.`,
    );
  }
  return note;
}

function isNote(value: unknown): value is Note {
  const hasTexts = (owner: unknown, ...names: string[]) =>
    isRecord(owner) && names.every((name) => typeof owner[name] === 'string');
  if (
    !isRecord(value) ||
    value.version !== NOTE_VERSION ||
    !hasTexts(value, 'id', 'createdAt', 'text', 'app')
  )
    return false;
  const { others = [], claim, answer } = value;
  return (
    Array.isArray(others) &&
    [value, ...others].every(
      (each) => isRecord(each) && (each.loc === null || isLocation(each.loc)),
    ) &&
    (!claim || hasTexts(claim, 'agent', 'expiresAt')) &&
    (!answer || hasTexts(answer, 'text'))
  );
}

function isLocation(value: unknown): boolean {
  return (
    isRecord(value) &&
    typeof value.file === 'string' &&
    Number.isInteger(value.line) &&
    Number.isInteger(value.column)
  );
}
