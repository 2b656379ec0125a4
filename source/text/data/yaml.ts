import type { Event, ScalarEvent } from 'js-yaml5';
import {
  constant,
  NOTHING,
  UNKNOWN,
  type Expr,
  type Words,
} from '../../../shared-loc/flow/expr.ts';
import type { Flow } from '../../../shared-loc/flow/flow.ts';
import { lazy } from '../../../shared-loc/load.ts';
import type { Range } from '../../../shared-loc/tag.ts';
import { escaped } from './json.ts';
import { MERGE, Tree } from './tree.ts';
import type * as Parser from './yaml-parser.ts';

/** Only the built package has our bundle of it, and only a checkout has the library. */
const yaml = lazy<typeof Parser>(import.meta.url.endsWith('.ts') ? 'js-yaml5' : './yaml.cjs');

type Splice = Range & { text: string };

const NO_VALUE = /^(?:|~|null|Null|NULL|true|True|TRUE|false|False|FALSE)$/;
const NUMBER = /^(?:[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?|0o[0-7]+|0x[\da-fA-F]+)$/;
/** Without quotes, every version of YAML takes these for strings, if it can read them at all. */
const SAFE_PLAIN = /^(?!(?:y|n|yes|no|on|off|true|false|null|e[-+]?\d+)$)\p{L}/iu;
/** What only an escape can say. */
const UNPRINTABLE = /(?![\n\t])[\p{Cc}\p{Cs}\u2028\u2029\uFEFF\uFFFE\uFFFF]/u;

/** Gives `undefined` for a file that doesn't parse. Several documents make a list. */
export function readYaml(flow: Flow): Expr | undefined {
  const { EVENT_ID } = yaml();
  const tree = new Tree();
  const anchors = new Map<string, Expr>();
  for (const [index, event] of (eventsOf(flow.code) ?? []).entries()) {
    if (event.type === EVENT_ID.POP) tree.close();
    if (!('anchorStart' in event)) continue;
    const anchor = flow.code.slice(event.anchorStart, event.anchorEnd);
    let value: Expr;
    if (event.type === EVENT_ID.ALIAS) tree.add((value = anchors.get(anchor) ?? UNKNOWN));
    else if (event.type === EVENT_ID.SCALAR && tree.wantsKey)
      tree.add((value = readKey(flow.code, event)), writtenKey(flow, event, index));
    else if (event.type === EVENT_ID.SCALAR) tree.add((value = readScalar(flow, event, index)));
    else value = tree.open(event.type === EVENT_ID.MAPPING ? 'object' : 'array');
    if (anchor) anchors.set(anchor, value);
  }
  return tree.tops.length > 1 ? { kind: 'array', items: tree.tops, isOrdered: true } : tree.tops[0];
}

function eventsOf(code: string): Event[] | undefined {
  try {
    return yaml().parseEvents(code, {});
  } catch (error) {
    if (error instanceof yaml().YAMLException) return undefined;
    throw error;
  }
}

function readKey(code: string, scalar: ScalarEvent): Expr {
  const name = yaml().getScalarValue(code, scalar);
  return name === '<<' && scalar.style === yaml().SCALAR_STYLE.PLAIN ? MERGE : constant(name);
}

function writtenKey(flow: Flow, scalar: ScalarEvent, index: number): Words | undefined {
  const { code } = flow;
  if (scalar.valueStart < 0) return undefined;
  const value = yaml().getScalarValue(code, scalar);
  const write = (text: string) => writeScalar(code, scalar, index, text);
  return flow.addKey({ ...rangeOf(code, scalar), value, form: 'data', write });
}

function readScalar(flow: Flow, scalar: ScalarEvent, index: number): Expr {
  const { code } = flow;
  const value = yaml().getScalarValue(code, scalar);
  const tag = code.slice(scalar.tagStart, scalar.tagEnd);
  if ((tag && tag !== '!!str') || scalar.valueStart < 0) return tag ? UNKNOWN : NOTHING;
  if (!tag && scalar.style === yaml().SCALAR_STYLE.PLAIN) {
    if (NO_VALUE.test(value)) return NOTHING;
    if (NUMBER.test(value)) return constant(Number(value));
  }
  if (isBlock(scalar) && !value.trim()) return NOTHING;
  const write = (text: string) => writeScalar(code, scalar, index, text);
  return flow.addWords({ ...rangeOf(code, scalar), value, form: 'data', write });
}

function isBlock({ style }: ScalarEvent): boolean {
  return style === yaml().SCALAR_STYLE.LITERAL_BLOCK || style === yaml().SCALAR_STYLE.FOLDED_BLOCK;
}

/** A block's is from its first character to its last. */
function rangeOf(code: string, scalar: ScalarEvent): Range {
  const { valueStart: start, valueEnd: end } = scalar;
  if (!isBlock(scalar)) return { start, end };
  const written = code.slice(start, end);
  return { start: start + written.search(/[^ \t\r\n]/), end: start + written.trimEnd().length };
}

/** Keeps the scalar's style if the parser then reads the text back, and else takes double quotes. */
function writeScalar(code: string, scalar: ScalarEvent, index: number, text: string): Splice {
  const range = rangeOf(code, scalar);
  if (scalar.style === yaml().SCALAR_STYLE.DOUBLE_QUOTED) return { ...range, text: escaped(text) };
  const written = UNPRINTABLE.test(text) ? undefined : inStyle(code, scalar, text);
  if (written !== undefined) {
    const changed = code.slice(0, range.start) + written + code.slice(range.end);
    const event = eventsOf(changed)?.[index];
    const read =
      event?.type === yaml().EVENT_ID.SCALAR ? yaml().getScalarValue(changed, event) : undefined;
    // The line breaks around a block's text belong to its layout.
    const bare = (each?: string) => (isBlock(scalar) ? each?.replace(/^\n+|\n+$/g, '') : each);
    if (bare(read) === bare(text)) return { ...range, text: written };
  }
  return inDoubleQuotes(code, scalar, text);
}

function inStyle(code: string, scalar: ScalarEvent, text: string): string | undefined {
  const { style, indent, valueStart } = scalar;
  if (style === yaml().SCALAR_STYLE.PLAIN) return SAFE_PLAIN.test(text) ? text : undefined;
  if (style === yaml().SCALAR_STYLE.SINGLE_QUOTED) return text.replaceAll("'", "''");
  const newline = /\r\n?$|\n$/.exec(code.slice(valueStart - 2, valueStart))?.[0] ?? '\n';
  // Folding turns a single line break into a space.
  const extra = style === yaml().SCALAR_STYLE.FOLDED_BLOCK ? 1 : 0;
  const lines = text.replace(/^\n+|\n+$/g, '');
  return lines.trim()
    ? lines.replace(/\n+/g, ({ length }) => newline.repeat(length + extra) + ' '.repeat(indent))
    : undefined;
}

function inDoubleQuotes(code: string, scalar: ScalarEvent, text: string): Splice {
  const quoted = `"${escaped(text)}"`;
  const { start, end } = rangeOf(code, scalar);
  if (scalar.style === yaml().SCALAR_STYLE.PLAIN) return { start, end, text: quoted };
  if (!isBlock(scalar)) return { start: start - 1, end: end + 1, text: quoted };
  const before = code.slice(0, scalar.valueStart).replace(/\r?\n$|\r$/, '');
  const lineStart = Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1;
  const header = /[|>][-+\d]{0,2}([ \t]+#.*|[ \t]*)$/.exec(before.slice(lineStart));
  return { start: lineStart + (header?.index ?? 0), end, text: quoted + (header?.[1] ?? '') };
}
