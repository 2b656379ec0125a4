import { DEFAULT_ATTRIBUTE } from '../../shared-loc/browser/location.ts';
import type { Change } from '../../shared-loc/browser/protocol.ts';
import { htmlName, refuse, type PlacedTag } from '../../shared-loc/syntax.ts';
import type { Attribute, Range } from '../../shared-loc/tag.ts';
import { Document } from '../document.ts';
import { attributeValue, staticText } from '../static-values.ts';
import { checkAttribute, checkEditable } from './policy.ts';

export interface Replacement extends Range {
  text: string;
}

export const NOT_AS_TYPED =
  'The file would not read back as typed, so nothing was written. Open the file to change it.';

/** The file's text after one change to one tag. Nothing outside the changed range differs. */
export function applyChange(
  document: Document,
  tag: PlacedTag,
  change: Change,
  stampAttribute = DEFAULT_ATTRIBUTE,
): string {
  const { code } = document;
  checkEditable(tag, 'text' in change ? change.text : change.value);
  if ('attribute' in change) checkAttribute(tag, change.attribute, change.value, stampAttribute);
  const { start, end, text } =
    'text' in change
      ? replaceText(code, tag, change.text)
      : replaceAttribute(code, tag, change.attribute, change.value);
  const after = code.slice(0, start) + text + code.slice(end);
  verify(document, tag, change, after);
  return after;
}

function replaceText(code: string, tag: PlacedTag, text: string): Replacement {
  const range =
    tag.syntax.contentRange(code, tag) ??
    refuse(`<${tag.name}> has no closing tag, and so no text.`);
  const current =
    staticText(code, tag) ??
    refuse(
      `<${tag.name}> holds other tags or an expression, not static text alone. Open the file to change it.`,
    );
  if (
    tag.attributes.some(({ name }) =>
      /^(?:dangerouslySet)?innerHTML$|^(?:children|textContent)$/.test(name),
    ) ||
    /\sv-(?:html|text)=/.test(code.slice(tag.start, range.start))
  ) {
    refuse(`<${tag.name}> gets its content from an expression. Open the file to change it.`);
  }
  const written = code.slice(range.start, range.end);
  if (current === text) return { ...range, text: written };
  return { ...tag.syntax.textRange(code, tag, range), text: tag.syntax.writeText(text, tag, code) };
}

export function replaceAttribute(
  code: string,
  tag: PlacedTag,
  name: string,
  value: string | null,
): Replacement {
  const namesakes = attributesNamed(tag, name);
  // Vue and Angular let a static class stand beside a bound one.
  const found = namesakes.find((each) => attributeValue(code, tag, each).value !== undefined);
  if (!found && namesakes[0])
    refuse(
      `"${namesakes[0].name}" is an expression here, not a static value. Open the file to change it.`,
    );
  if (!found) {
    const text =
      value === null ? '' : ` ${tag.syntax.writeAttribute(spelled(name, tag, code), value, tag)}`;
    return { start: tag.insertAt, end: tag.insertAt, text };
  }
  if (value === null) return { start: startOfGap(code, found.start), end: found.end, text: '' };

  const current = attributeValue(code, tag, found);
  const written = code.slice(found.start, found.end);
  if (current.value === value) return { ...found, text: written };
  const equals = /^[^=]+(?<! )(\s*=\s*)/.exec(written)?.[1] ?? '=';
  return {
    ...found,
    text: tag.syntax.writeAttribute(found.name, value, tag, current.quote).replace('=', equals),
  };
}

/** The space before an attribute goes with it, unless a line comment ends there. */
function startOfGap(code: string, start: number): number {
  const before = code.slice(0, start).trimEnd();
  return /(?:^|\s)\/\/.*$/.test(before.slice(before.lastIndexOf('\n') + 1)) ? start : before.length;
}

function attributesNamed(tag: PlacedTag, name: string): Attribute[] {
  return tag.attributes.filter((attribute) => htmlName(attribute.name) === htmlName(name));
}

function spelled(name: string, { syntax }: PlacedTag, code: string): string {
  return (
    syntax.spell?.(name, code) ?? (/^(?:className|htmlFor)$/.test(name) ? htmlName(name) : name)
  );
}

/** Parses the result, which must have the same tags, and this one with the typed value. */
function verify(before: Document, tag: PlacedTag, change: Change, code: string): void {
  const { tags } = new Document(before.source, code, before.owner);
  const changed = tags[before.tags.indexOf(tag)];
  const hasValue = (edited: PlacedTag) => {
    if ('text' in change) return staticText(code, edited) === change.text;
    const values = attributesNamed(edited, change.attribute).map(
      (each) => attributeValue(code, edited, each).value,
    );
    return change.value === null
      ? values.every((value) => value === undefined)
      : values.includes(change.value);
  };
  if (tags.length !== before.tags.length || changed?.start !== tag.start || !hasValue(changed)) {
    refuse(NOT_AS_TYPED);
  }
}
