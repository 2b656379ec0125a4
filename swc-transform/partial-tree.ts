// The native parser hands over its tree as JSON text, and turning all of that into objects costs
// as much as the parse. Stamping needs a few nodes, so this builds only those. SWC documents
// neither the binding nor its text, so both are tried first, and the whole tree is the fallback.

import type { JSXElement, Span } from '@swc/core';
import { lazy } from '../shared-loc/load.ts';

export type Element = Pick<JSXElement, 'span' | 'opening'>;

export interface PartialTree {
  span: Span;
  /** The JSX elements whose span `matters`, without their children. */
  elements(matters: (span: Span) => boolean): Element[];
}

interface Binding {
  parseSync(text: string, options: Buffer): string;
}

// A quote inside a JSON string is escaped, so these match only the tree's own structure.
const PROGRAM = /"type":"(?:Module|Script)","span":(\{[^}]*})/;
const ELEMENT = /"type":"JSXElement","span":\{"start":(\d+),"end":(\d+)[^}]*},"opening":/g;
const OPENING_EDGE = /"type":"JSXOpeningElement"|,"children":\[|"type":"JSXFragment"/g;

const binding = lazy<Binding>('@swc/core/binding.js');
/** The binding holds on to each buffer that it is given. */
const encodedDialects = new WeakMap<object, Buffer>();
let works: boolean | undefined;

export function canParsePartially(): boolean {
  try {
    works ??= summary('<a b={<><c d /></>}><e /></a>') === 'a1 c1 e0';
  } catch {
    works = false;
  }
  return works;
}

function summary(text: string): string {
  const elements = parsePartially(text, { syntax: 'ecmascript', jsx: true }).elements(() => true);
  return elements
    .map(
      ({ opening: { name, attributes } }) => `${'value' in name && name.value}${attributes.length}`,
    )
    .join(' ');
}

export function parsePartially(text: string, dialect: object): PartialTree {
  const options = encodedDialects.get(dialect) ?? Buffer.from(JSON.stringify(dialect));
  encodedDialects.set(dialect, options);
  const json = binding().parseSync(text, options);
  return {
    span: JSON.parse(PROGRAM.exec(json)?.[1] ?? '') as Span,
    elements(matters) {
      const elements: Element[] = [];
      for (const { 0: head, 1: start, 2: end, index } of json.matchAll(ELEMENT)) {
        const span = { start: Number(start), end: Number(end) } as Span;
        if (matters(span)) elements.push({ span, opening: openingAt(json, index + head.length) });
      }
      return elements;
    },
  };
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
