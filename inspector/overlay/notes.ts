import type { NoteList } from '../../shared-loc/browser/protocol.ts';
import { openChannel } from '../agent/channel.ts';
import type { NoteOwner } from './note-list.ts';

/** Notes for coding agents: what becomes of them. It tells of each `change`. */
export class Notes extends EventTarget {
  list: NoteList | undefined;
  readonly #overlay: NoteOwner;
  readonly #stopped = new AbortController();
  #isConnected = false;

  constructor(overlay: NoteOwner) {
    super();
    this.#overlay = overlay;
  }

  connect(): void {
    if (this.#isConnected) return;
    this.#isConnected = true;
    openChannel(this.#overlay.settings, (list) => this.update(list), this.#stopped.signal);
  }

  stop(): void {
    this.#stopped.abort();
  }

  update(list: NoteList): void {
    const before = this.list?.notes;
    const answered = list.notes.findLast(
      ({ id, answer }) =>
        answer !== null && before?.find((note) => note.id === id)?.answer === null,
    );
    if (answered)
      import('./note-list.ts').then(
        ({ showAnswer }) => showAnswer(answered, this.#overlay),
        () => this.#overlay.say(answered.answer, true),
      );
    this.list = list;
    this.dispatchEvent(new Event('change'));
  }
}
