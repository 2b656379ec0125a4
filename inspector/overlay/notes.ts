import type { Location } from '../../shared-loc/browser/location.ts';
import type { NoteList, NoteSummary } from '../../shared-loc/browser/protocol.ts';
import { openChannel } from '../agent/channel.ts';
import { get, reasonOf } from '../server.ts';
import { button, fill, h, insideMark, showLocation, type Child } from './dom.ts';
import type { OverlaySettings } from './overlay-settings.ts';

/** What notes need of the overlay that holds them. */
interface Owner {
  readonly settings: OverlaySettings;
  say(content: Child, stays: boolean): void;
  open(loc: Location): Promise<void>;
}

const STATUS = { open: 'Waiting', claimed: 'An agent is on it', answered: 'Answered' };

/** Notes for coding agents: what becomes of them. */
export class Notes extends EventTarget {
  readonly #overlay: Owner;
  readonly #stopped = new AbortController();
  #list: NoteList | undefined;
  #isConnected = false;

  constructor(overlay: Owner) {
    super();
    this.#overlay = overlay;
  }

  connect(): void {
    if (this.#isConnected) return;
    this.#isConnected = true;
    openChannel(this.#overlay.settings, (list) => this.#update(list), this.#stopped.signal);
  }

  stop(): void {
    this.#stopped.abort();
  }

  /** A list that keeps itself current until `signal` aborts. */
  view(
    signal: AbortSignal,
    matches: (note: NoteSummary) => boolean,
    whenEmpty?: string,
  ): HTMLElement {
    const element = h('ol.notes', { 'aria-live': 'polite' });
    const draw = () => {
      const rows = (this.#list?.notes ?? [])
        .filter(matches)
        .reverse()
        .map((note) => this.#row(note, !!whenEmpty));
      fill(
        element,
        rows.length > 0 ? rows : whenEmpty && h('li.faint', {}, whenEmpty),
        whenEmpty &&
          !!this.#list?.earlier &&
          h('li.faint', {}, `And ${this.#list.earlier} earlier notes.`),
        whenEmpty && this.#list?.damaged.map((text) => h('li.bad', {}, text)),
      );
    };
    this.addEventListener('change', draw, { signal });
    draw();
    get<NoteList>(this.#overlay.settings, 'notes').then(
      (list) => (this.#update(list), this.connect()),
      (error: unknown) => whenEmpty && fill(element, h('li.bad', {}, reasonOf(error))),
    );
    return element;
  }

  #update(list: NoteList): void {
    const before = this.#list?.notes;
    const answered = list.notes.findLast(
      ({ id, answer }) =>
        answer !== null && before?.find((note) => note.id === id)?.answer === null,
    );
    if (answered) this.#overlay.say(h('ol.notes', {}, this.#row(answered, true)), true);
    this.#list = list;
    this.dispatchEvent(new Event('change'));
  }

  #row({ text, status, answer, loc, exact }: NoteSummary, withPlace: boolean): HTMLElement {
    const place = loc &&
      (withPlace || exact === false) && [
        insideMark(exact),
        button(showLocation(loc), () => this.#overlay.open(loc), { className: 'link mono' }),
      ];
    return h(
      'li',
      {},
      h(
        'div.row',
        {},
        h('span.grow', {}, text),
        h('span.status', { 'data-status': status }, STATUS[status]),
      ),
      answer && h('p.answer', {}, answer),
      place,
    );
  }
}
