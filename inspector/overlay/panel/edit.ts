import { encode } from '../../../shared-loc/browser/encode.ts';
import type { Change, TagSource } from '../../../shared-loc/browser/protocol.ts';
import { post, reasonOf } from '../../server.ts';
import { button, h, place, section, type Child } from '../dom.ts';
import { boxOf } from '../geometry.ts';
import type { Overlay } from '../overlay.ts';
import type { Pinned } from './panel.ts';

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
  const { source, overlay, element } = pinned;
  if (!source || !overlay.settings.edit) return undefined;
  const fields = ['class', ...(SOURCES[element.localName] ?? [])].map((name) =>
    field(name, source, pinned),
  );
  const editText = button('Edit text', () => editInPlace(source, pinned), {
    disabled: source.text === null,
    title: source.text === null ? 'This tag holds more than static text.' : '',
  });
  return section('Edit', fields, h('div.row', {}, editText, undoButton(overlay, pinned.close)));
}

function field(name: string, source: TagSource, pinned: Pinned): HTMLElement {
  const written = source.attributes.filter(
    (each) => each.name.toLowerCase().replace('classname', 'class') === name,
  );
  const value = written.find((each) => each.value !== null)?.value;
  const isDynamic = written.length > 0 && value === undefined;
  const input = h('input.grow.mono', {
    value: value ?? '',
    disabled: isDynamic,
    placeholder: isDynamic ? 'an expression: change it in the editor' : '',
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
    h('button', { disabled: isDynamic, 'aria-label': `Save ${name}` }, 'Save'),
  );
}

/** A field of ours lies over the element: the framework must find its own nodes as it left them. */
function editInPlace(source: TagSource, pinned: Pinned): void {
  const { element, overlay } = pinned;
  const { font, textAlign } = getComputedStyle(element);
  const input = h('textarea.card.in-place', {
    value: source.text,
    'aria-label': 'Text. Enter saves, Escape cancels.',
  });
  Object.assign(input.style, { font, textAlign });
  place(input, boxOf(element));
  input.onkeydown = (event) => {
    if (event.key !== 'Enter' || event.shiftKey || event.isComposing) return;
    event.preventDefault();
    void save({ text: input.value }, source, pinned);
  };
  pinned.signal.addEventListener('abort', () => overlay.layer.remove(input));
  overlay.layer.add(input);
  input.focus();
  input.select();
}

async function save(change: Change, source: TagSource, { overlay, close }: Pinned): Promise<void> {
  try {
    const { hash } = await post<{ hash: string }>(overlay.settings, 'edit', {
      loc: encode(source.loc),
      hash: source.hash,
      change,
    });
    if (hash !== source.hash) setUndos([...undos(), hash]);
    // The panel is about the file as it was, and the hot update may replace the element.
    close();
    overlay.say(h('div.row', {}, `Saved ${source.loc.file}`, undoButton(overlay)));
  } catch (error) {
    overlay.say(reasonOf(error), true);
  }
}

function undoButton(overlay: Overlay, done?: () => void): HTMLElement {
  async function undo(): Promise<void> {
    const hashes = undos();
    setUndos(hashes.slice(0, -1));
    done?.();
    await post(overlay.settings, 'undo', { hash: hashes.at(-1) }).then(
      () => overlay.say('Undone.'),
      (error: unknown) => overlay.say(reasonOf(error), true),
    );
  }
  return button('Undo', undo, { disabled: undos().length === 0 });
}

function undos(): string[] {
  return sessionStorage.getItem(UNDO_KEY)?.match(/\w+/g) ?? [];
}

function setUndos(hashes: string[]): void {
  sessionStorage.setItem(UNDO_KEY, hashes.slice(-50).join());
}
