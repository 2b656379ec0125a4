// Shows a piece of source: coloured, wrapped, and with the part that is meant marked.

import type { TagSource } from '../../../shared-loc/browser/protocol.ts';
import { h, type Child } from '../dom.ts';

type Snippet = Pick<TagSource, 'snippet' | 'snippetLine' | 'snippetMark'>;

/** Of the lines around the mark, so that a long one can't push it out of sight. */
const MOST_AROUND = 200;

/**
 * A piece begins and ends anywhere, in any language, so no grammar could read it. These are the forms
 * that all share, each only where prose is unlikely to have it.
 */
const TOKENS = {
  comment: /<!--.*?(?:-->|$)|(?<=^|[\s{])\/\*.*?(?:\*\/|$)|(?<=^|\s)\/\/.*/,
  string: /(?<![\p{L}\p{N}])(?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`(?:\\.|[^`\\])*`)/u,
  element: /(?<=<\/?)[A-Za-z][\w.:-]*/,
  property: /(?<=^|\s)[\w:@#[(*][\w.:)\]-]*(?==[^=>\s])|(?<=(?:^|[{,])\s*)\w+(?=: )/,
  keyword:
    /(?<=^\s*(?:export )?(?:default )?(?:async )?)(?:export|default|async|import|const|let|function|class|return)\b|=>|(?<=\{)[#:/@]\w+|(?<=^|\s)@\w+/,
};
const TOKEN = new RegExp(
  Object.entries(TOKENS)
    .map(([kind, { source }]) => `(?<${kind}>${source})`)
    .join('|'),
  'gu',
);

interface Line {
  number: number;
  text: string;
  /** The mark's offsets, counted from this line's start. */
  from: number;
  to: number;
}

/** @param around How many lines to keep before and after the marked ones. */
export function codeView(snippet: Snippet, around: number): HTMLElement {
  const all = linesOf(snippet);
  const first = all.findIndex(({ text, from }) => from <= text.length);
  const last = Math.max(
    first,
    all.findLastIndex(({ to }) => to > 0),
  );
  const lines = trim(all.slice(Math.max(0, first - around), last + around + 1)).map(shorten);
  // Deep tags would leave no room for themselves.
  const indent = Math.min(...lines.map(({ text }) => text.search(/\S/)).filter((at) => at >= 0));
  const code = h(
    'code',
    {},
    lines.map((line) => lineView(cutStart(line, indent))),
  );
  code.style.setProperty('--digits', String(String(lines.at(-1)?.number).length));
  return h('pre', {}, code);
}

function linesOf({ snippet, snippetLine, snippetMark: [from, to] }: Snippet): Line[] {
  let start = 0;
  return snippet.split('\n').map((text, index) => {
    const line = { number: snippetLine + index, text, from: from - start, to: to - start };
    start += text.length + 1;
    return line;
  });
}

function trim(lines: Line[]): Line[] {
  const isFilled = ({ text }: Line) => /\S/.test(text);
  return lines.slice(lines.findIndex(isFilled), lines.findLastIndex(isFilled) + 1);
}

function shorten(line: Line): Line {
  const { text, from, to } = line;
  const isMarked = to > 0 && from <= text.length;
  const end = (isMarked ? to : 0) + MOST_AROUND;
  const short = { ...line, text: text.length > end ? `${text.slice(0, end)}…` : text };
  if (!isMarked || from <= MOST_AROUND) return short;
  const rest = cutStart(short, from - MOST_AROUND);
  return { ...rest, text: `…${rest.text.slice(1)}` };
}

function cutStart({ number, text, from, to }: Line, count: number): Line {
  return { number, text: text.slice(count), from: from - count, to: to - count };
}

function lineView({ number, text, from, to }: Line): HTMLElement {
  const depth = Math.max(0, text.search(/\S/));
  const [start, end] = [Math.max(from, depth), Math.max(to, depth)];
  const tokens = [...text.matchAll(TOKEN)];
  const line = h(
    'span.line',
    { 'data-number': number },
    coloured(text, tokens, 0, start),
    start < Math.min(end, text.length) && h('mark', {}, coloured(text, tokens, start, end)),
    coloured(text, tokens, end, text.length),
  );
  line.style.setProperty('--depth', String(text.slice(0, depth).replaceAll('\t', '  ').length));
  return line;
}

/** The stretch of `text` between two offsets, either of which can lie within a token. */
function coloured(text: string, tokens: RegExpExecArray[], from: number, to: number): Child[] {
  const parts: Child[] = [];
  let at = from;
  for (const { 0: token, index, groups = {} } of tokens) {
    const [start, end] = [Math.max(index, at), Math.min(index + token.length, to)];
    if (start >= end) continue;
    const className = Object.keys(groups).find((kind) => groups[kind]);
    parts.push(text.slice(at, start), h('span', { className }, text.slice(start, end)));
    at = end;
  }
  return [...parts, text.slice(at, to)];
}
