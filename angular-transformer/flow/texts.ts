// Texts and attributes, with their interpolations.

import type * as Angular from '@angular/compiler';
import { either, join, NOTHING, UNKNOWN, type Expr } from '../../shared-loc/flow/expr.ts';
import type { Scope } from '../../shared-loc/flow/model.ts';
import type { Range } from '../../shared-loc/tag.ts';
import { rangeOf } from '../read-template.ts';
import { Expressions } from './expressions.ts';
import type { Template } from './template.ts';

/** A run of text has one part, an entity two, and an interpolation three, with its braces. */
type Token = { parts: string[]; sourceSpan: Angular.ParseSourceSpan };
type Run = Range & { value: string };

const BINDING = /^\[\((.*)\)]$|^\[(.*)]$|^bind(?:on)?-(.*)$/;
const HANDLER = /^\(|^on-/;
/** These make no prop, or one that only Angular reads. */
const NO_PROP =
  /^(?:[*#@]|(?:let|ref|i18n)-|(?:class|style|animate)\.|routerLink|form\w+Name$|i18n$|ngStyle$)/;

export function readPieces(
  template: Template,
  tokens: Token[],
  form: 'content' | 'attribute',
  scope: Scope,
): Expr[] {
  const pieces: (Run | Expr)[] = [];
  for (const token of tokens) {
    const { start, end } = rangeOf(token);
    const [last, value = ''] = [pieces.at(-1), token.parts[0]];
    if (token.parts.length === 3)
      pieces.push(new Expressions(template, { start: start + 2, end: end - 2 }, scope).binding());
    else if (last && !('kind' in last)) Object.assign(last, { end, value: last.value + value });
    else pieces.push({ start, end, value });
  }
  const parts = pieces.flatMap((each) => ('kind' in each ? each : wordsOf(template, each, form)));
  // A form or a library can set a field, and the words beside it must be found all the same.
  const isSentence = pieces.some((each) => !('kind' in each) && each.value.trim());
  return parts.map((each) => (isSentence && each.kind !== 'words' ? either(each, UNKNOWN) : each));
}

function wordsOf(
  { flow, inLiteral }: Template,
  run: Run,
  form: 'content' | 'attribute',
): Expr | [] {
  if (!/[^ \t\r\n]/.test(run.value)) return [];
  if (inLiteral && form === 'content') {
    const written = flow.code.slice(run.start, run.end);
    const marks = [...written.matchAll(/\\[^]|[^]/g)].filter(
      ([each]) => !/^(?:\\[nrt]|\\?[ \t\r\n])$/.test(each),
    );
    const [first, last] = [marks[0], marks.at(-1)];
    if (first && last)
      [run.start, run.end] = [run.start + first.index, run.start + last.index + last[0].length];
  }
  // Angular's `&ngsp;` is a space.
  return flow.addWords({
    ...run,
    value: form === 'content' ? run.value.replaceAll('\uE500', ' ') : run.value,
    form,
    inLiteral,
  });
}

export function inRow(parts: Expr[]): Expr {
  return parts.length > 1 ? join(...parts) : (parts[0] ?? NOTHING);
}

export function valueRange({ valueSpan }: Angular.Attribute): Range {
  return valueSpan ? rangeOf({ sourceSpan: valueSpan }) : { start: 0, end: 0 };
}

/** An element's attributes and inputs, by their plain names. */
export function readProps(
  template: Template,
  { attrs }: Angular.Element,
  scope: Scope,
): Map<string, Expr> {
  const props = new Map<string, Expr>();
  for (const attribute of attrs) {
    const expressions = () => new Expressions(template, valueRange(attribute), scope);
    const bound = BINDING.exec(attribute.name)?.slice(1).join('');
    const name = (bound ?? attribute.name).replace(/^attr\./, '');
    if (HANDLER.test(attribute.name)) expressions().handler();
    else if (!NO_PROP.test(name)) {
      const value = bound
        ? expressions().binding()
        : inRow(readPieces(template, attribute.valueTokens ?? [], 'attribute', scope));
      const twin = props.get(name);
      props.set(name, twin ? either(twin, value) : value);
    }
  }
  return props;
}
