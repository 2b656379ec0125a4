// The native parser hands over its tree as JSON text, and turning all of that into objects costs
// as much as the parse. Stamping needs a few nodes, so this builds only those. SWC doesn't
// document that text, so a sample is tried first, and the whole tree is the fallback.

import type { HasSpan, JSXElement, ParserConfig, Span } from '@swc/types';
import { loadSwc } from '../shared-loc/script/binary.ts';

export type Element = Pick<JSXElement, 'span' | 'opening'>;

export type Wanted = 'nothing' | 'name' | 'attributes';

export interface PartialTree extends HasSpan {
  /** The JSX elements, without their children, and with no more than `wanted` asks for. */
  elements(wanted: (span: Span) => Wanted): Element[];
}

// A quote inside a JSON string is escaped, so these match only the tree's own structure.
const PROGRAM = /"type":"(?:Module|Script)","span":(\{[^}]*})/;
const ELEMENT = /"type":"JSXElement","span":\{"start":(\d+),"end":(\d+)[^}]*},"opening":/y;
/** Searching for a short text with a rare first letter is many times quicker than for `ELEMENT`. */
const CLUE = 'XElem';
const BEFORE_CLUE = '"type":"JS'.length;
const ATTRIBUTES = ',"attributes":[';
const OPENING_EDGE = /"type":"JSXOpeningElement"|,"children":\[|"type":"JSXFragment"/g;

let works: boolean | undefined;

export function canParsePartially(): boolean {
  try {
    const sample = '<a b={<><c d /></>}><e /></a>';
    works ??=
      summary(sample, 'attributes') === 'a1 c1 e0' && summary(sample, 'name') === 'a0 c0 e0';
  } catch {
    works = false;
  }
  return works;
}

function summary(text: string, wanted: Wanted): string {
  const elements = parsePartially(text, { syntax: 'ecmascript', jsx: true }).elements(() => wanted);
  return elements
    .map(
      ({ opening: { name, attributes } }) => `${'value' in name && name.value}${attributes.length}`,
    )
    .join(' ');
}

export function parsePartially(text: string, dialect: ParserConfig): PartialTree {
  const json = loadSwc().parseToJson?.(text, dialect) ?? '';
  return {
    span: JSON.parse(PROGRAM.exec(json)?.[1] ?? '') as Span,
    elements: (wanted) => elementsIn(json, wanted),
  };
}

function elementsIn(json: string, wanted: (span: Span) => Wanted): Element[] {
  const elements: Element[] = [];
  for (let at = json.indexOf(CLUE); at >= 0; at = json.indexOf(CLUE, at + 1)) {
    ELEMENT.lastIndex = at - BEFORE_CLUE;
    const match = ELEMENT.exec(json);
    if (!match) continue;
    const span = { start: Number(match[1]), end: Number(match[2]) } as Span;
    const part = wanted(span);
    if (part === 'nothing') continue;
    const read = part === 'name' ? bareOpeningAt : openingAt;
    elements.push({ span, opening: read(json, ELEMENT.lastIndex) });
  }
  return elements;
}

function bareOpeningAt(json: string, start: number): Element['opening'] {
  const head = json.slice(start, json.indexOf(ATTRIBUTES, start));
  return JSON.parse(`${head}${ATTRIBUTES}]}`) as Element['opening'];
}

/** An opening tag runs up to its element's children. Its attributes can hold other elements. */
function openingAt(json: string, start: number): Element['opening'] {
  let depth = 0;
  OPENING_EDGE.lastIndex = start;
  for (let edge; (edge = OPENING_EDGE.exec(json));) {
    depth += edge[0].startsWith(',') ? -1 : 1;
    if (depth === 0) return JSON.parse(json.slice(start, edge.index)) as Element['opening'];
  }
  throw new Error("SWC's tree has an element with no list of children.");
}
