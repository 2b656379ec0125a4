// Edits the picked words, at the place where they are written.

import type { WrittenText } from '../../../shared-loc/browser/text.ts';
import { ownText, squeeze, type Shown } from '../../text/shown.ts';
import { button, h } from '../dom.ts';
import { countShowings } from './edit-count.ts';
import { editInPlace } from './edit-in-place.ts';
import { saveString, saveTag } from './edit-save.ts';
import { isWithin, originOf } from './edit-target.ts';
import type { Pinned } from './pinned.ts';

interface Target {
  element: Element;
  value: string;
  save(typed: string): Promise<void>;
}

/** The button, and what stands beside it: why it is off, or what else the edit changes. */
export function textEdit(pinned: Pinned): { control: HTMLElement; remark: HTMLElement } {
  const { words, overlay, signal } = pinned;
  const written = words?.places.written;
  const target = written ? writtenTarget(words.shown, written, pinned) : emptyTag(pinned);
  const remark = h('span.grow.faint', { role: 'status' }, target ? hint(written) : whyNot(pinned));
  if (!target) return { control: button('Edit text', () => {}, { disabled: true }), remark };

  remark.ariaBusy = 'true';
  const warning = (async () => {
    const count = written ? await countShowings(words.shown, written, overlay.settings) : '';
    const said = count && `This text shows in ${count} places on this page, and all will change.`;
    if (said) remark.prepend(h('strong', {}, said), ' ');
    remark.ariaBusy = null;
    return said;
  })();
  async function save(typed: string): Promise<void> {
    // The person was faster than the count, and has not seen it.
    const unseen = remark.ariaBusy && (await warning);
    if (unseen) overlay.say(`${unseen} Press Enter again to save.`);
    else if (!signal.aborted) await target?.save(typed);
  }
  let field: HTMLElement | undefined;
  function open(): void {
    if (field?.isConnected) return field.focus();
    if (!field) remark.append(' Enter saves, Escape cancels.');
    if (target) field = editInPlace(target.element, target.value, save, pinned);
  }
  if (!isDoubtful(pinned)) return { control: button('Edit text', open), remark };
  remark.append(
    `These words could come from more than one place in <${pinned.source?.name}>. `,
    button('Edit the prop', open, { className: 'link' }),
  );
  return { control: button('Edit text', () => {}, { disabled: true }), remark };
}

/** A library that shows a prop's words twice can have written one of the two itself. */
function isDoubtful(pinned: Pinned): boolean {
  const { source, words, exact } = pinned;
  const written = words?.places.written;
  if (!exact || !source || written?.kind !== 'attribute' || !words || words.shown.attribute)
    return false;
  if (words.places.candidates.length > 1 || !isWithin(written, source.loc.file, source.range))
    return false;
  const { element, text } = words.shown;
  const { isOwn, parts } = originOf(pinned, source);
  const isTwin = (part: Element) =>
    part !== element &&
    squeeze(ownText(part)) === squeeze(text) &&
    !part.closest('[aria-hidden=true]');
  return !isOwn && parts.some(isTwin);
}

function writtenTarget({ element }: Shown, written: WrittenText, pinned: Pinned): Target {
  const { source } = pinned;
  // A look-up folds whitespace. The tag knows where it is kept, as in `pre`.
  const keepsSpace =
    source?.text &&
    written.kind === 'text' &&
    source.text !== written.value &&
    squeeze(source.text) === squeeze(written.value) &&
    isWithin(written, source.loc.file, source.range);
  if (keepsSpace)
    return { element, value: source.text ?? '', save: (text) => saveTag(source, { text }, pinned) };
  const save = (typed: string) => saveString(written, typed, pinned);
  return { element, value: written.value.trim(), save };
}

/** A tag of the user's that has no text yet. */
function emptyTag(pinned: Pinned): Target | undefined {
  const { element, source, exact, words } = pinned;
  const isEmpty = !words && source?.text === '' && !squeeze(element.textContent);
  if (!isEmpty || !exact || element.children.length > 0 || !originOf(pinned, source).isOwn)
    return undefined;
  return { element, value: '', save: (text) => saveTag(source, { text }, pinned) };
}

function hint(written: WrittenText | null | undefined): string {
  const hasPlaceholders = written?.kind === 'message' && /[{}|]|\$t\(|@:/.test(written.value);
  return hasPlaceholders ? 'Keep the placeholders as they are.' : '';
}

function whyNot({ words, exact, source, element }: Pinned): string {
  if (words?.places.candidates.length) return 'First choose where these words are written.';
  if (!exact) return `No edit: this element only stands inside <${source?.name}>.`;
  if (words) return 'These words have no place to edit.';
  return squeeze(element.textContent)
    ? 'Pick the words themselves to edit them.'
    : 'This element shows no text.';
}
