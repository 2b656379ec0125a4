// Sends an edit, and takes it back.

import { encode } from '../../../shared-loc/browser/encode.ts';
import type { Location } from '../../../shared-loc/browser/location.ts';
import type { Change } from '../../../shared-loc/browser/protocol.ts';
import type { WrittenText } from '../../../shared-loc/browser/text.ts';
import { post, reasonOf } from '../../server.ts';
import { button, h } from '../dom.ts';
import type { Overlay } from '../overlay.ts';
import type { Pinned } from './pinned.ts';

/** The hashes after each edit. They outlive the reload with which some hosts answer an edit. */
const UNDO_KEY = 'locstamp:undo';

interface Place {
  loc: Location;
  hash: string;
}

export function saveTag(
  tag: Place & { name?: string },
  change: Change,
  pinned: Pinned,
): Promise<void> {
  return save(tag, { loc: encode(tag.loc), tag: tag.name, change }, pinned);
}

/** The space around a string sets it off from its neighbours. It is not offered, and it stays. */
export function saveString(written: WrittenText, typed: string, pinned: Pinned): Promise<void> {
  const text = written.value.replace(written.value.trim(), () => typed);
  return save(written, { written: encode(written.loc), change: { text } }, pinned);
}

async function save(place: Place, request: object, { overlay, close }: Pinned): Promise<void> {
  try {
    const { hash } = await post<{ hash: string }>(overlay.settings, 'edit', {
      ...request,
      hash: place.hash,
    });
    if (hash !== place.hash) setUndos(overlay, [...undos(overlay), hash]);
    // The panel is about the file as it was, and the hot update may replace the element.
    close();
    const dismiss = button('✕', () => overlay.hush(), {
      className: 'plain',
      'aria-label': 'Dismiss',
    });
    overlay.say(h('div.row', {}, `Saved ${place.loc.file}`, undoButton(overlay), dismiss));
  } catch (error) {
    overlay.say(reasonOf(error), true);
  }
}

export function undoButton(overlay: Overlay, done?: () => void): HTMLElement {
  async function undo(): Promise<void> {
    const hashes = undos(overlay);
    setUndos(overlay, hashes.slice(0, -1));
    done?.();
    await post(overlay.settings, 'undo', { hash: hashes.at(-1) }).then(
      () => overlay.say('Undone.'),
      (error: unknown) => overlay.say(reasonOf(error), true),
    );
  }
  return button('Undo', undo, { disabled: undos(overlay).length === 0 });
}

function undos({ settings }: Overlay): string[] {
  return sessionStorage.getItem(UNDO_KEY + (settings.app ?? ''))?.match(/\w+/g) ?? [];
}

function setUndos({ settings }: Overlay, hashes: string[]): void {
  sessionStorage.setItem(UNDO_KEY + (settings.app ?? ''), hashes.slice(-50).join());
}
