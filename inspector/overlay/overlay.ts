import { encode } from '../../shared-loc/browser/encode.ts';
import type { Location } from '../../shared-loc/browser/location.ts';
import type { Launch } from '../../shared-loc/browser/protocol.ts';
import { pause } from '../agent/signs-of-life.ts';
import { addressOf, settingsFor } from '../apps/owner.ts';
import { inspect } from '../inspect.ts';
import { get, post, reasonOf } from '../server.ts';
import { button, fill, h, insideMark, showLocation, type Child } from './dom.ts';
import { EDITORS, editorUrl } from './editor-url.ts';
import { Layer } from './layer.ts';
import { Notes } from './notes.ts';
import type { OverlaySettings } from './overlay-settings.ts';

const TOAST_MILLISECONDS = 2500;

/** What every part of the overlay needs: a place to draw, and the ways out to editor and user. */
export class Overlay {
  readonly settings: OverlaySettings;
  readonly layer: Layer;
  readonly notes = new Notes(this);
  /** One for each app that has been dealt with. */
  readonly all: Overlay[];
  readonly #first: Overlay;
  readonly #toast = h('div.card.toast', { role: 'alert' });
  #toastTimer = 0;
  #doubt: Element | undefined;
  #launch: string | undefined;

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

  /** What a click on an element does. */
  async select(element: Element): Promise<void> {
    const { onSelect, parentOrigins = [] } = this.settings;
    const { loc, exact, chain } = await inspect(element, this.settings);
    // Props stay in the page: they can hold anything.
    const message = {
      type: 'locstamp:select',
      tag: element.localName,
      loc,
      exact,
      chain: chain.map(({ name, site }) => ({ name, site })),
    };
    const listeners =
      parent === window
        ? []
        : parentOrigins.filter((origin) => origin === (location.ancestorOrigins?.[0] ?? origin));
    for (const origin of listeners) parent.postMessage(message, origin);
    if (onSelect?.({ element, loc, exact, chain }) === false || listeners.length > 0) return;
    if (!loc) return this.say('This element has no stamp, and nor has any around it.');
    if (this.#doubt?.isConnected) this.hush();
    if (!exact) {
      const words = `The tag that made this <${element.localName}> is not known. It is `;
      this.#doubt = h('p', {}, words, insideMark(exact), h('span.mono', {}, showLocation(loc)));
      // It stays until the next click, since the editor comes to the front meanwhile.
      this.say(this.#doubt, true);
    }
    await this.open(loc);
  }

  async open(loc: Location): Promise<void> {
    const settings = await settingsFor(loc, this.settings);
    if (settings.editorUrl)
      return h('a', { href: editorUrl(settings.editorUrl, loc, settings) }).click();
    const failure = await this.#startEditor(loc, settings).catch(reasonOf);
    if (!failure) return;
    const [reason, stderr] = failure.split(/\n(.*)/s);
    const links = Object.entries(EDITORS).map(([name, { label }]) =>
      h('a', { href: editorUrl(name, loc, settings) }, label),
    );
    const style = 'white-space: pre-wrap; overflow-wrap: anywhere';
    this.say(
      [
        h('p', { style }, reason),
        stderr && h('p.mono.faint', { style }, stderr),
        settings.root && h('div.row.wrap', {}, 'Open in', links),
      ],
      true,
    );
  }

  /** Gives a late failure. It asks in short requests, since an open one would keep the network busy. */
  async #startEditor(loc: Location, settings: OverlaySettings): Promise<string | undefined> {
    const request = { loc: encode(loc), follow: true };
    const { launch: id } = await post<{ launch?: string }>(settings, 'open', request);
    this.#launch = id;
    while (id && id === this.#launch) {
      await pause(1);
      // A server that has stopped since says nothing against the editor.
      const state = await get<Launch>(settings, 'launch', { id }).catch(() => undefined);
      if (!state?.pending) return state?.failure;
    }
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
    this.#toastTimer = window.setTimeout(() => {
      const inUse = this.#toast.matches(':hover, :focus-within');
      if (inUse && this.#toast.querySelector('button')) this.#hushSoon();
      else this.hush();
    }, TOAST_MILLISECONDS);
  }
}
