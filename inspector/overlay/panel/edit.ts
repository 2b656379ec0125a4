import { encode } from '../../../shared-loc/browser/encode.ts';
import type { Change, TagSource } from '../../../shared-loc/browser/protocol.ts';
import { post, reasonOf } from '../../server.ts';
import { button, h, place, section, type Child } from '../dom.ts';
import { boxOf, scaleOf, track } from '../geometry.ts';
import type { Overlay } from '../overlay.ts';
import { findText, originOf, whyNotField, type Origin, type Written } from './edit-target.ts';
import type { Pinned } from './pinned.ts';

const SOURCES: Record<string, string[] | undefined> = {
  img: ['src', 'alt'],
  video: ['src', 'poster'],
  audio: ['src'],
  source: ['src'],
  iframe: ['src'],
  a: ['href'],
};

/** The hashes after each edit. They outlive the reload with which some hosts answer an edit. */
const UNDO_KEY = 'locstamp:undo';

export function editSection(pinned: Pinned): Child {
  const { source, overlay, element, exact } = pinned;
  if (!source || !overlay.settings.edit) return undefined;
  if (!exact) {
    const reason = `No edit: this element only stands inside <${source.name}>.`;
    const undo = undoButton(overlay, pinned.close);
    return section('Edit', h('div.row', {}, undo, h('span.grow.faint', {}, reason)));
  }
  const origin = originOf(pinned, source);
  const fields = ['class', ...(SOURCES[element.localName] ?? [])].map((name) =>
    field(name, origin, pinned),
  );
  const text = findText(origin);
  const refusal = typeof text === 'string' ? text : '';
  const edit = () => typeof text !== 'string' && editInPlace(text, source, pinned);
  return section(
    'Edit',
    fields,
    h(
      'div.row',
      {},
      button('Edit text', edit, { disabled: !!refusal, title: refusal }),
      undoButton(overlay, pinned.close),
      refusal && h('span.grow.faint', {}, refusal),
    ),
  );
}

function field(name: string, origin: Origin, pinned: Pinned): HTMLElement {
  const { source } = origin;
  const written = source.attributes.filter(
    (each) => each.name.toLowerCase().replace('classname', 'class') === name,
  );
  const value = written.find((each) => each.value !== null)?.value ?? undefined;
  const isDynamic = written.length > 0 && value === undefined;
  const refusal = isDynamic
    ? 'an expression: change it in the editor'
    : whyNotField(origin, name, value);
  const input = h('input.grow.mono', {
    value: refusal ? '' : (value ?? ''),
    disabled: !!refusal,
    placeholder: refusal ?? '',
    'aria-label': name,
  });
  const onsubmit = (event: Event) => {
    event.preventDefault();
    void save(
      { attribute: name, value: input.value || (name === 'alt' ? '' : null) },
      source,
      pinned,
    );
  };
  return h(
    'form.row',
    { onsubmit },
    h('span.key.faint', {}, name),
    input,
    h('button', { disabled: !!refusal, 'aria-label': `Save ${name}` }, 'Save'),
  );
}

/** A field of ours lies over the element: the framework must find its own nodes as it left them. */
function editInPlace({ attribute, value }: Written, source: TagSource, pinned: Pinned): void {
  const { element, overlay } = pinned;
  const input = h('textarea.card.in-place', {
    value,
    'aria-label': 'Text. Enter saves, Escape cancels.',
  });
  copyLettering(element, input);
  track(
    () => boxOf(element),
    (box) => element.isConnected && place(input, box),
    pinned.signal,
  );
  input.onkeydown = (event) => {
    if (event.key !== 'Enter' || event.shiftKey || event.isComposing) return;
    event.preventDefault();
    if (!attribute) void save({ text: input.value }, source, pinned);
    // The server writes these braces as an `attr.` binding, which no Angular input receives.
    else if (input.value.includes('{{') && /\.(?:ts|html)$/.test(source.loc.file))
      overlay.say(`"${attribute}" cannot take "{{" from the page. Change it in the editor.`, true);
    else void save({ attribute, value: input.value }, source, pinned);
  };
  pinned.signal.addEventListener('abort', () => overlay.layer.remove(input));
  overlay.layer.add(input);
  input.focus();
  input.select();
}

function copyLettering(element: Element, input: HTMLElement): void {
  const { fontFamily, fontStyle, fontWeight, fontSize, lineHeight, textAlign } =
    getComputedStyle(element);
  const scale = scaleOf(element);
  const scaled = (length: string) =>
    length.endsWith('px') ? `${parseFloat(length) * scale}px` : length;
  Object.assign(input.style, { fontFamily, fontStyle, fontWeight, textAlign });
  Object.assign(input.style, { fontSize: scaled(fontSize), lineHeight: scaled(lineHeight) });
}

async function save(change: Change, source: TagSource, { overlay, close }: Pinned): Promise<void> {
  try {
    const { hash } = await post<{ hash: string }>(overlay.settings, 'edit', {
      loc: encode(source.loc),
      hash: source.hash,
      change,
    });
    if (hash !== source.hash) setUndos(overlay, [...undos(overlay), hash]);
    // The panel is about the file as it was, and the hot update may replace the element.
    close();
    overlay.say(h('div.row', {}, `Saved ${source.loc.file}`, undoButton(overlay)));
  } catch (error) {
    overlay.say(reasonOf(error), true);
  }
}

function undoButton(overlay: Overlay, done?: () => void): HTMLElement {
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
