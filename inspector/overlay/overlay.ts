import type { Location } from '../../shared-loc/browser/location.ts';
import { addressOf, settingsFor } from '../apps/owner.ts';
import { button, fill, h, type Child } from './dom.ts';
import { Layer } from './layer.ts';
import { Notes } from './notes.ts';
import type { OverlaySettings } from './overlay-settings.ts';

const TOAST_MILLISECONDS = 2500;
/** Whether to undo an edit is known only once the hot update has shown it. */
const OFFER_MILLISECONDS = 8000;

/** What every part of the overlay needs: a place to draw, and the ways out to editor and user. */
export class Overlay {
  readonly settings: OverlaySettings;
  readonly layer: Layer;
  readonly notes: Notes = new Notes(this);
  /** One for each app that has been dealt with. */
  readonly all: Overlay[];
  readonly #first: Overlay;
  readonly #toast = h('div.card.toast', { role: 'alert' });
  #toastTimer = 0;

  /** @param first The page's overlay, if this is its side for another app. */
  constructor(settings: OverlaySettings, first?: Overlay) {
    this.settings = settings;
    this.layer = first?.layer ?? new Layer(settings.theme);
    this.#first = first ?? this;
    this.all = first?.all ?? [];
    this.all.push(this);
  }

  /** The overlay as it serves one of the page's apps. */
  withSettings(settings: OverlaySettings): Overlay {
    const known = this.all.find((each) => addressOf(each.settings) === addressOf(settings));
    return known ?? new Overlay(settings, this.#first);
  }

  /** Gives `undefined`, and says why, when code that comes on first use cannot be had. */
  awaitPart<Part>(loading: Promise<Part>): Promise<Part | undefined> {
    const reason = 'This part did not load. Check that the dev server runs, and reload the page.';
    return loading.catch(() => void this.say(reason, true));
  }

  async open(loc: Location): Promise<void> {
    const editor = await this.awaitPart(import('./editor.ts'));
    const failure = await editor?.openInEditor(loc, await settingsFor(loc, this.settings));
    if (failure) this.say(failure, true);
  }

  async copy(text: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      this.say('Copied.');
    } catch {
      // Pages that are not served from localhost or over HTTPS have no clipboard.
      this.say(
        ['Copy this:', h('textarea.mono', { value: text, rows: 4, cols: 60, readOnly: true })],
        true,
      );
    }
  }

  /** @param stays Until the person closes it. */
  say(content: Child, stays = false): void {
    if (this.#first !== this) return this.#first.say(content, stays);
    clearTimeout(this.#toastTimer);
    this.layer.add(
      fill(
        this.#toast,
        content,
        stays &&
          h(
            'div',
            {},
            button('Close', () => this.hush()),
          ),
      ),
    );
    if (!stays) this.#hushSoon();
  }

  hush(): void {
    this.layer.remove(this.#first.#toast);
  }

  /** A button that the person is reaching for must not vanish, or the click lands on the page. */
  #hushSoon(): void {
    const isOffer = this.#toast.querySelector('button');
    const end = () =>
      isOffer && this.#toast.matches(':hover, :focus-within') ? this.#hushSoon() : this.hush();
    this.#toastTimer = window.setTimeout(end, isOffer ? OFFER_MILLISECONDS : TOAST_MILLISECONDS);
  }
}
