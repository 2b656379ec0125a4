// Changes one written string or text, in the syntax of the place where it stands.

import { DEFAULT_ATTRIBUTE } from '../../shared-loc/browser/location.ts';
import type { Words } from '../../shared-loc/flow/expr.ts';
import type { Flow } from '../../shared-loc/flow/flow.ts';
import { escapeLiteral } from '../../shared-loc/markup/literal.ts';
import { markupIn } from '../../shared-loc/markup/read.ts';
import { inLiteral } from '../../shared-loc/markup/write.ts';
import { refuse, type PlacedTag } from '../../shared-loc/syntax.ts';
import type { Range } from '../../shared-loc/tag.ts';
import { Document, ownerOf } from '../document.ts';
import { attributeValue } from '../static-values.ts';
import { readFlow } from '../text/flows.ts';
import type { Match } from '../text/locate.ts';
import { NOT_AS_TYPED, replaceAttribute, type Replacement } from './plan.ts';
import { checkAttribute, checkCharacters, checkEditable, checkString } from './policy.ts';

/** The file's text with other words in the place of these. Nothing outside their range differs. */
export function applyText(
  { words, message, taken }: Match,
  typed: string,
  stampAttribute = DEFAULT_ATTRIBUTE,
): string {
  const { code, source } = words.flow;
  if (typed === words.value) return code;
  checkCharacters(typed);
  if (taken?.includes(typed))
    refuse('These words are a key, and their object has one of that name already. Choose another.');
  const value = message ? message.escape(typed) : typed;
  const replacement = replaceWords(words, typed, value, stampAttribute);
  const after = code.slice(0, replacement.start) + replacement.text + code.slice(replacement.end);
  // A look-up can have read the file together with another, so both versions are read alike here.
  const [was, is] = [code, after].map((each) => readFlow(source, each));
  if (!was || !is || !readsBack(was, is, replacement, value)) refuse(NOT_AS_TYPED);
  return after;
}

function replaceWords(words: Words, typed: string, value: string, stamp: string): Replacement {
  const { start, end, form, flow } = words;
  if (form === 'data' || form === 'literal') checkString(typed);
  if (form === 'data') return words.write?.(value) ?? refuse(NOT_AS_TYPED);
  if (words.key && !words.quote) return { start, end, text: quotedKey(words, value) };
  if (form === 'literal' && !words.inMarkup) return { start, end, text: inScript(words, value) };
  const tag = tagAround(words);
  checkEditable(tag, value);
  if (form === 'literal') return { start, end, text: inExpression(words, value, tag) };
  if (form === 'attribute') return inAttribute(words, value, tag, stamp);
  // A component gets its content as a string, too.
  if (tag.kind !== 'element') checkString(typed);
  return { start, end, text: tag.syntax.writeText(value, tag, flow.code) };
}

/** Words at the top of a template have no tag around them, and borrow the syntax of the nearest. */
function tagAround(words: Words): PlacedTag {
  const { source, code } = words.flow;
  // A file can hold markup of two kinds, as a template inside JSX.
  const tags = new Document(source, code, ownerOf(source)).tags.filter(
    ({ literal }) => words.form === 'literal' || words.key || literal === words.inLiteral,
  );
  const around = tags.findLast((tag) => holds(tag, words));
  if (around) return around;
  const nearest = tags.findLast(({ start }) => start < words.start) ?? tags[0];
  if (!nearest) refuse(`${source.file} has no tags. Open the file to change it.`);
  return { ...nearest, name: '', kind: 'other', attributes: [], parent: undefined };
}

function inScript({ flow, start, end, quote = '"' }: Words, value: string): string {
  // A template literal that runs over several lines goes on doing so.
  const lineEnd = quote === '`' && /\r?\n/.exec(flow.code.slice(start, end))?.[0];
  const lines = lineEnd ? value.split('\n') : [value];
  return lines.map((line) => escapeLiteral(line, quote)).join(lineEnd || '');
}

function inExpression(words: Words, value: string, tag: PlacedTag): string {
  const isInValue = words.start < tag.syntax.openingEnd(words.flow.code, tag);
  const { quote = "'" } = words;
  return inLiteral(escapeLiteral(value, quote, isInValue ? '"\''.replace(quote, '') : ''), tag);
}

/** A key that was a bare name. */
function quotedKey(words: Words, value: string): string {
  const rest = words.key === 'shorthand' ? `: ${words.value}` : '';
  if (/^[a-z_]\w*$/i.test(value)) return value + rest;
  if (!words.inMarkup) return `'${escapeLiteral(value, "'")}'${rest}`;
  const tag = tagAround(words);
  const attribute = tag.attributes.find((each) => holds(each, words));
  const quote = attribute && quoteOf(words.flow.code, tag, attribute) === "'" ? '"' : "'";
  const mark = inLiteral(quote, tag);
  return mark + inExpression({ ...words, quote }, value, tag) + mark + rest;
}

function quoteOf(code: string, tag: PlacedTag, attribute: Range): string | undefined {
  return /^[^=]*=\s*(["'])/.exec(markupIn(code, attribute, tag))?.[1];
}

function inAttribute(words: Words, value: string, tag: PlacedTag, stamp: string): Replacement {
  const { code } = words.flow;
  const attribute = tag.attributes.find((each) => holds(each, words)) ?? refuse(NOT_AS_TYPED);
  const { name } = attribute;
  checkAttribute(tag, name, value, stamp);
  const current = attributeValue(code, tag, attribute);
  const quote = quoteOf(code, tag, attribute);
  const whole = tag.syntax.writeAttribute(name, value, tag, quote);
  // A form that sets only the DOM's attribute would not reach a component's input.
  const isReached = whole.startsWith(name) || name.includes('-');
  if (current.value === words.value && isReached) return replaceAttribute(code, tag, name, value);
  const text =
    tag.syntax.asInterpolation?.(value, tag, quote) ??
    whole.slice(whole.indexOf('=') + 1).replace(/^(\\?["'])([^]*)\1$/, '$2');
  // The value can go on with a brace.
  return {
    start: words.start,
    end: words.end,
    text: text.replace(/\$$/, () => inLiteral('$', tag)),
  };
}

/** The new range must hold the value, and all other words and tags must be as they were. */
function readsBack(before: Flow, after: Flow, replacement: Replacement, value: string): boolean {
  const written = { start: replacement.start, end: replacement.start + replacement.text.length };
  const valuesOf = (flow: Flow, range: Range, isInside: boolean) =>
    [...new Map([...flow.words, ...flow.keys].map((each) => [each.start, each])).values()]
      .filter((each) => overlaps(each, range) === isInside && (isInside || each.value.trim()))
      .map((each) => each.value);
  const inside = valuesOf(after, written, true);
  return (
    before.tags.size === after.tags.size &&
    // Not every reader makes words of mere space.
    (inside.join('') === value || (inside.length === 0 && !value.trim())) &&
    valuesOf(before, replacement, false).join('\0') === valuesOf(after, written, false).join('\0')
  );
}

const holds = (outer: Range, inner: Range) => outer.start <= inner.start && inner.end <= outer.end;
const overlaps = (one: Range, other: Range) => one.start < other.end && other.start < one.end;
