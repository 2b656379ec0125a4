// Fields for an element's classes, and for what it loads or links to.

import type { Location } from '../../../shared-loc/browser/location.ts';
import type { TagSource } from '../../../shared-loc/browser/protocol.ts';
import type { ClassPlaces } from '../../../shared-loc/browser/text.ts';
import { owners } from '../../apps/owner.ts';
import { post } from '../../server.ts';
import { queryFor } from '../../text/query.ts';
import { button, fill, h, showLocation, type Child } from '../dom.ts';
import { saveString, saveTag } from './edit-save.ts';
import { isWithin, originOf, whyNotField, type Origin } from './edit-target.ts';
import type { Pinned } from './pinned.ts';

const SOURCES: Record<string, string[] | undefined> = {
  img: ['src', 'alt'],
  video: ['src', 'poster'],
  audio: ['src'],
  source: ['src'],
  iframe: ['src'],
  a: ['href'],
};

interface Field {
  /** Before the input, and for screen readers. */
  key: string;
  label?: string;
  value?: string;
  placeholder?: string;
  /** Without it the field is off. */
  save?: (typed: string) => unknown;
}

export function attributeFields(source: TagSource, pinned: Pinned): Child {
  if (source.takesNoAttributes) return null;
  const origin = originOf(pinned, source);
  const others = SOURCES[pinned.element.localName] ?? [];
  return [classFields(origin, pinned), others.map((name) => row(tagField(name, origin, pinned)))];
}

function attributesNamed({ attributes }: TagSource, name: string): TagSource['attributes'] {
  return attributes.filter(
    (each) => each.name.toLowerCase().replace('classname', 'class') === name,
  );
}

/** The static attribute of the tag itself. */
function tagField(name: string, origin: Origin, pinned: Pinned): Field {
  const written = attributesNamed(origin.source, name);
  const value = written.find((each) => each.value !== null)?.value ?? undefined;
  const refusal =
    written.length > 0 && value === undefined
      ? 'an expression: change it in the editor'
      : whyNotField(origin, name, value);
  if (refusal) return { key: name, placeholder: refusal };
  const none = name === 'alt' ? '' : null;
  const save = (typed: string) =>
    saveTag(origin.source, { attribute: name, value: typed || none }, pinned);
  return { key: name, value, placeholder: `add to this <${origin.source.name}>`, save };
}

/** The tag's own field is there at once. The strings behind an expression or a spread follow. */
function classFields(origin: Origin, pinned: Pinned): HTMLElement {
  const own = tagField('class', origin, pinned);
  const ownRow = row(own);
  const fields = h('div', { 'aria-busy': true }, ownRow);
  void findClasses(origin, pinned).then(({ strings, caller }) => {
    const { source } = origin;
    const statics = attributesNamed(source, 'class').filter(({ value }) => value !== null);
    const traced = strings.filter(
      (each) => !statics.some(({ range }) => isWithin(each, source.loc.file, range)),
    );
    const rows = traced.map((each) =>
      placedRow(each.loc, pinned, {
        key: each.isKey ? 'if on' : 'class',
        value: each.value.trim(),
        save: (typed) => saveString(each, typed, pinned),
      }),
    );
    if (caller) {
      const save = (value: string) =>
        value && saveTag(caller, { attribute: 'class', value }, pinned);
      const placeholder = `add to this <${caller.name}>`;
      rows.push(placedRow(caller.loc, pinned, { key: 'class', placeholder, save }));
    }
    // A new attribute would hide the classes that a spread brings.
    const isUseless = own.save ? own.value === undefined && traced.length > 0 : rows.length > 0;
    if (isUseless) fill(fields, rows);
    else fields.append(...rows);
    fields.removeAttribute('aria-busy');
  });
  return fields;
}

async function findClasses(origin: Origin, pinned: Pinned): Promise<ClassPlaces> {
  const { element, overlay } = pinned;
  const shown = { element, text: element.getAttribute('class') || ' ', at: 0, attribute: 'class' };
  const query = queryFor(shown, pinned, overlay.settings);
  const none = { strings: [], caller: null };
  const found = await post<ClassPlaces>(overlay.settings, 'classes', { query }).catch(() => none);
  for (const { loc } of found.strings) owners.set(loc, async () => overlay.settings);
  // A library can give a call's class to any one of its elements.
  const isReached = (value: string) => !whyNotField(origin, 'class', value);
  return {
    strings: found.strings.filter(({ value }) => isReached(value)),
    caller: isReached('') ? found.caller : null,
  };
}

function placedRow(loc: Location, { overlay }: Pinned, field: Field): HTMLElement {
  const short = `${loc.file.replace(/.*\//, '')}:${loc.line}`;
  const link = button(short, () => overlay.open(loc), {
    className: 'link mono',
    title: showLocation(loc),
  });
  return row({ ...field, label: `class at ${showLocation(loc)}` }, link);
}

function row({ key, label = key, value = '', placeholder = '', save }: Field, place?: Child) {
  const disabled = !save;
  const input = h('input.grow.mono', { value, placeholder, disabled, 'aria-label': label });
  const onsubmit = (event: Event) => {
    event.preventDefault();
    save?.(input.value);
  };
  return h(
    'form.row',
    { onsubmit },
    h('span.key.faint', {}, key),
    input,
    place,
    h('button', { disabled, 'aria-label': `Save ${label}` }, 'Save'),
  );
}
