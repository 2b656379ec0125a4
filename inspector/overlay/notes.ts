import { encode } from '../../shared-loc/browser/encode.ts';
import type { NoteList, NoteSummary } from '../../shared-loc/browser/protocol.ts';
import { openChannel } from '../agent/channel.ts';
import { pageUrl, reportElement } from '../agent/report.ts';
import { get, post, reasonOf } from '../server.ts';
import { button, fill, h, section, showLocation, type Child } from './dom.ts';
import type { Overlay } from './overlay.ts';
import type { Pinned } from './panel/panel.ts';

const STATUS = { open: 'Waiting', claimed: 'An agent is on it', answered: 'Answered' };

/** Notes for coding agents: writing one, and seeing what becomes of it. */
export class Notes extends EventTarget {
  readonly #overlay: Overlay;
  readonly #stopped = new AbortController();
  #list: NoteList | undefined;
  #isConnected = false;

  constructor(overlay: Overlay) {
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

  #row({ text, status, answer, loc }: NoteSummary, withPlace: boolean): HTMLElement {
    const place =
      withPlace &&
      loc &&
      button(showLocation(loc), () => this.#overlay.open(loc), { className: 'link mono' });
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

export function noteSection({ overlay, element, loc, signal }: Pinned): Child {
  const { settings, notes } = overlay;
  const input = h('textarea.grow', {
    rows: 2,
    required: true,
    placeholder: 'What should change?',
    'aria-label': 'Note for an agent',
  });
  async function onsubmit(event: Event): Promise<void> {
    event.preventDefault();
    try {
      const context = {
        url: pageUrl(),
        element: await reportElement(element, settings),
      };
      await post(settings, 'note', {
        text: input.value,
        loc: loc ? encode(loc) : undefined,
        context,
      });
      input.value = '';
    } catch (error) {
      overlay.say(reasonOf(error), true);
    }
  }
  const list = notes.view(
    signal,
    (note) => String(note.loc && showLocation(note.loc)) === String(loc && showLocation(loc)),
  );
  return section(
    'Note for an agent',
    h('form.row', { onsubmit }, input, h('button', {}, 'Add note')),
    list,
  );
}
