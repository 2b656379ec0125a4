import STYLES from './controls.css' with { type: 'text' };
import { button, fill, h, section, type Child } from './dom.ts';
import type { HoldKey } from './input/hold-key.ts';
import { noteList } from './note-list.ts';
import { Outline } from './outline.ts';
import type { Overlay } from './overlay.ts';

/** The toolbar that shows while the inspector is kept on. */
export class Bar {
  readonly #overlay: Overlay;
  readonly #element = h('div.card.bar.row.wrap', { role: 'toolbar', 'aria-label': 'locstamp' });
  readonly #leave: () => void;
  readonly #holdKey: HoldKey;
  readonly #notesCard = h('div.card.panel.drawer');
  readonly #notesButton = button('Notes', () => this.#setNotes(!this.#notesShown));
  #notesShown: AbortController | undefined;
  #outline: Outline | undefined;

  constructor(overlay: Overlay, holdKey: HoldKey, leave: () => void) {
    this.#holdKey = holdKey;
    this.#overlay = overlay;
    this.#leave = leave;
    overlay.layer.adopt(STYLES);
  }

  show(on: boolean): void {
    this.#setOutline(undefined);
    this.#setNotes(false);
    this.#overlay.layer[on ? 'add' : 'remove'](this.#element);
  }

  #setNotes(on: boolean): void {
    const { layer, all } = this.#overlay;
    this.#notesShown?.abort();
    this.#notesShown = on ? new AbortController() : undefined;
    this.#notesButton.ariaPressed = String(on);
    if (!this.#notesShown) return layer.remove(this.#notesCard);
    const { signal } = this.#notesShown;
    const apps = all.filter(({ settings }) => !settings.refusal);
    const lists = apps.map((app) =>
      section(
        `Notes for agents${apps.length > 1 ? ` in ${app.settings.root ?? app.settings.server}` : ''}`,
        noteList(app, signal, () => true, 'None yet. Right-click an element to write one.'),
      ),
    );
    layer.add(fill(this.#notesCard, lists));
  }

  #toggleOutline(): void {
    this.#setOutline(this.#outline ? undefined : new Outline(this.#overlay)).focus();
  }

  #setOutline(outline: Outline | undefined): HTMLElement {
    this.#outline?.stop();
    this.#outline = outline;
    const toggle = button('Outline all', () => this.#toggleOutline(), {
      'aria-pressed': outline !== undefined,
    });
    const hint = h(
      'span.faint',
      {},
      'Click or Enter opens · right-click or Space pins · arrows move',
    );
    fill(
      this.#element,
      h('span.name', {}, 'locstamp'),
      toggle,
      this.#notesButton,
      holdSwitch(this.#holdKey),
      this.#outline?.controls ?? hint,
      button('Esc', this.#leave, { 'aria-label': 'Leave' }),
    );
    return toggle;
  }
}

/** For an app that needs the key itself. The chord brings this toolbar back. */
function holdSwitch(holdKey: HoldKey): Child {
  if (holdKey.name === false) return undefined;
  const input = h('input', {
    type: 'checkbox',
    role: 'switch',
    checked: holdKey.isAllowed,
    onchange: () => holdKey.allow(input.checked),
  });
  const title = `Turn it off to leave ${holdKey.name} to the app, in this browser`;
  return h('label.row', { title }, input, `Hold ${holdKey.name} to inspect`);
}
