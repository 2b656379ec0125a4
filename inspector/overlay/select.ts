// What a click does.

import { inspect } from '../inspect.ts';
import { toTextLocation } from '../text/locate-text.ts';
import type { Aim } from './aim.ts';
import { h, insideMark, showLocation } from './dom.ts';
import type { Selection } from './overlay-settings.ts';
import type { Overlay } from './overlay.ts';
import type { Panel } from './panel/panel.ts';
import { findWords, wordsUnder } from './words.ts';

let doubt: Element | undefined;

/** Opens where the words are written, or lets the person choose, or else opens the tag. */
export async function select(
  aim: Aim,
  wantsTag: boolean,
  { overlay, panel }: { overlay: Overlay; panel: Panel },
): Promise<void> {
  const { element } = aim;
  const { settings } = overlay;
  const hasListener = !!settings.onSelect || listeningOrigins(overlay).length > 0;
  const needsWords = settings.opens !== 'tag' && (hasListener || !wantsTag);
  const [found, words] = await Promise.all([
    inspect(element, settings),
    needsWords ? findWords(wordsUnder(aim), settings) : undefined,
  ]);
  const selection = { element, ...found, text: words ? toTextLocation(words.places) : null };
  if (!announce(selection, overlay)) return;
  if (doubt?.isConnected) overlay.hush();
  if (wantsTag || !words?.places.candidates[0]) return openTag(selection, overlay);
  const { written } = words.places;
  return written ? overlay.open(written.loc) : panel.pin(element, aim, words);
}

/** Tells visual editors. Gives whether the click is still ours to act on. */
function announce(selection: Selection, overlay: Overlay): boolean {
  const { element, loc, exact, chain, text } = selection;
  // Props stay in the page: they can hold anything.
  const message = {
    type: 'locstamp:select',
    tag: element.localName,
    loc,
    exact,
    chain: chain.map(({ name, site }) => ({ name, site })),
    text,
  };
  const origins = listeningOrigins(overlay);
  for (const origin of origins) parent.postMessage(message, origin);
  return overlay.settings.onSelect?.(selection) !== false && origins.length === 0;
}

function listeningOrigins({ settings: { parentOrigins = [] } }: Overlay): string[] {
  if (parent === window) return [];
  return parentOrigins.filter((origin) => origin === (location.ancestorOrigins?.[0] ?? origin));
}

async function openTag({ element, loc, exact }: Selection, overlay: Overlay): Promise<void> {
  if (!loc) return overlay.say('This element has no stamp, and nor has any around it.');
  if (!exact) {
    const words = `The tag that made this <${element.localName}> is not known. It is `;
    doubt = h('p', {}, words, insideMark(exact), h('span.mono', {}, showLocation(loc)));
    // It stays until the next click, since the editor comes to the front meanwhile.
    overlay.say(doubt, true);
  }
  await overlay.open(loc);
}
