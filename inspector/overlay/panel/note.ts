import { isSamePlace, type Location } from '../../../shared-loc/browser/location.ts';
import { MOST_NOTE_ELEMENTS } from '../../../shared-loc/browser/note-limits.ts';
import type { NoteSummary } from '../../../shared-loc/browser/protocol.ts';
import { pick, sendNote, type Draft, type Picked } from '../../agent/draft.ts';
import { reasonOf } from '../../server.ts';
import { button, fill, h, section, showLocation, type Child } from '../dom.ts';
import { noteList } from '../note-list.ts';
import type { Overlay } from '../overlay.ts';
import type { Pinned } from './pinned.ts';

const MOST_LABEL_CHARACTERS = 28;

/** One for each app, since a note goes to one dev server. They outlast the panel. */
const drafts = new WeakMap<Overlay, Draft>();

/** Whether the person has begun a note on several elements. */
export function hasDraft(overlay: Overlay): boolean {
  return !!drafts.get(overlay)?.picked.length;
}

export function noteSection(pinned: Pinned): Child {
  const { overlay, loc, signal } = pinned;
  const list = noteList(overlay, signal, (note) => isAbout(note, loc));
  return section('Note for an agent', new NoteForm(pinned).parts, list);
}

function isAbout(note: NoteSummary, loc: Location | null): boolean {
  return [note, ...(note.others ?? [])].some((each) =>
    loc ? isSamePlace(each.loc, loc) : !each.loc,
  );
}

/** The note is about the draft's elements and the pinned one, unless the person removes that. */
class NoteForm {
  readonly parts: Child;
  readonly #pinned: Pinned;
  readonly #draft: Draft;
  readonly #rows = h('ol', { 'aria-label': 'Elements of this note' });
  readonly #next = h('div.row');
  readonly #input = h('textarea.grow', {
    rows: 2,
    required: true,
    placeholder: 'What should change?',
    'aria-label': 'Note for an agent',
  });
  #isPinnedRemoved = false;
  #isBusy = false;

  constructor(pinned: Pinned) {
    const { overlay, element } = (this.#pinned = pinned);
    const draft = (this.#draft = drafts.get(overlay) ?? { text: '', picked: [] });
    drafts.set(overlay, draft);
    if (hasDraft(overlay) || draft.typedAt === element) this.#input.value = draft.text;
    this.#input.oninput = () => this.#keepText();
    const onsubmit = (event: Event) => (event.preventDefault(), this.#run(() => this.#send()));
    const form = h('form.row', { onsubmit }, this.#input, h('button', {}, 'Add note'));
    this.parts = [this.#rows, form, this.#next];
    this.#draw();
  }

  /** Whether the pinned element goes with the note, though it is not in the draft. */
  get #isPinnedExtra(): boolean {
    const { picked } = this.#draft;
    if (picked.some(({ element }) => element === this.#pinned.element)) return false;
    return picked.length === 0 || (!this.#isPinnedRemoved && picked.length < MOST_NOTE_ELEMENTS);
  }

  #keepText(): void {
    Object.assign(this.#draft, { text: this.#input.value, typedAt: this.#pinned.element });
  }

  async #all(): Promise<Picked[]> {
    const { element, words, overlay } = this.#pinned;
    const extra = this.#isPinnedExtra ? await pick(element, words, overlay.settings) : [];
    return this.#draft.picked.concat(extra);
  }

  async #add(): Promise<void> {
    this.#keepText();
    this.#draft.picked = await this.#all();
  }

  async #send(): Promise<void> {
    await sendNote(this.#input.value, await this.#all(), this.#pinned.overlay.settings);
    this.#draft.text = this.#input.value = '';
    this.#draft.picked = [];
    this.#isPinnedRemoved = false;
  }

  #remove(element: Element): void {
    this.#draft.picked = this.#draft.picked.filter((each) => each.element !== element);
    this.#isPinnedRemoved ||= element === this.#pinned.element;
  }

  /** One at a time, so that a double click sends one note. */
  async #run(action: () => unknown): Promise<void> {
    if (this.#isBusy) return;
    this.#isBusy = true;
    try {
      await action();
    } catch (error) {
      this.#pinned.overlay.say(reasonOf(error), true);
    }
    this.#isBusy = false;
    this.#draw();
  }

  /** Such a button goes with its click, and the focus must stay in the panel. */
  #button(label: string, action: () => unknown, properties: Record<string, string>): HTMLElement {
    return button(label, () => (this.#input.focus(), this.#run(action)), properties);
  }

  #draw(): void {
    const { element, loc, overlay } = this.#pinned;
    const rows = this.#draft.picked.map((each) =>
      this.#row(each.element, each.report.loc, each.report.text),
    );
    if (rows.length > 0 && this.#isPinnedExtra) rows.push(this.#row(element, loc, 'this one'));
    fill(this.#rows, rows).hidden = rows.length === 0;
    const isElsewhere = overlay.all.some((other) => other !== overlay && hasDraft(other));
    fill(
      this.#next,
      this.#nextStep(rows.length),
      isElsewhere &&
        h('span.faint.grow', {}, "Your draft is another app's. A note is for one app."),
    );
  }

  #nextStep(count: number): Child {
    if (count === MOST_NOTE_ELEMENTS)
      return h('span.faint', {}, `A note holds at most ${MOST_NOTE_ELEMENTS} elements.`);
    if (!this.#isPinnedExtra)
      return h('span.faint', {}, 'Right-click the next element, with the inspector on.');
    const title = 'Keeps this element in the note while you pick the next';
    return this.#button('Pick another element', () => this.#add(), { className: 'link', title });
  }

  #row(element: Element, loc: Location | null, text: string): HTMLElement {
    const place = loc ? showLocation(loc) : 'no stamp';
    const label =
      text.length > MOST_LABEL_CHARACTERS ? `${text.slice(0, MOST_LABEL_CHARACTERS)}…` : text;
    return h(
      'li.row',
      {},
      h('span.tag', {}, element.localName),
      h('span.grow', {}, label),
      h('span.mono.faint', { title: place }, place.replace(/.*\//, '')),
      this.#button('✕', () => this.#remove(element), {
        className: 'plain',
        'aria-label': `Remove ${element.localName} at ${place}`,
      }),
    );
  }
}
