// Notes for coding agents, as a person sees them.

import type { Location } from '../../shared-loc/browser/location.ts';
import type { NoteList, NoteSummary } from '../../shared-loc/browser/protocol.ts';
import { get, reasonOf } from '../server.ts';
import type { Settings } from '../settings.ts';
import STYLES from './controls.css' with { type: 'text' };
import { fill, h, insideMark, type Child } from './dom.ts';
import type { Layer } from './layer.ts';
import { placeLink } from './place-link.ts';

/** What notes need of the overlay that holds them. */
export interface NoteOwner {
  readonly settings: Settings & { attribute: string };
  readonly layer: Layer;
  readonly notes: EventTarget & { list?: NoteList; update(list: NoteList): void; connect(): void };
  say(content: Child, stays: boolean): void;
  open(loc: Location): Promise<void>;
}

const STATUS = { open: 'Waiting', claimed: 'An agent is on it', answered: 'Answered' };

/** A list that keeps itself current until `signal` aborts. */
export function noteList(
  overlay: NoteOwner,
  signal: AbortSignal,
  matches: (note: NoteSummary) => boolean,
  whenEmpty?: string,
): HTMLElement {
  const { notes, settings } = overlay;
  const element = h('ol.notes', { 'aria-live': 'polite' });
  function draw(): void {
    const { list } = notes;
    const rows = (list?.notes ?? [])
      .filter(matches)
      .reverse()
      .map((note) => row(note, !!whenEmpty, overlay));
    fill(
      element,
      rows.length > 0 ? rows : whenEmpty && h('li.faint', {}, whenEmpty),
      whenEmpty && !!list?.earlier && h('li.faint', {}, `And ${list.earlier} earlier notes.`),
      whenEmpty && list?.damaged.map((text) => h('li.bad', {}, text)),
    );
  }
  notes.addEventListener('change', draw, { signal });
  draw();
  get<NoteList>(settings, 'notes').then(
    (list) => (notes.update(list), notes.connect()),
    (error: unknown) => whenEmpty && fill(element, h('li.bad', {}, reasonOf(error))),
  );
  return element;
}

export function showAnswer(note: NoteSummary, overlay: NoteOwner): void {
  overlay.layer.adopt(STYLES);
  overlay.say(h('ol.notes', {}, row(note, true, overlay)), true);
}

function row(note: NoteSummary, withPlace: boolean, overlay: NoteOwner): HTMLElement {
  const { text, status, answer, loc, exact } = note;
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
    loc &&
      (withPlace || exact === false) &&
      h('div.row', {}, insideMark(exact), placeLink(loc, 'Open the tag', overlay)),
  );
}
