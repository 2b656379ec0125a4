import { DEFAULT_ATTRIBUTE } from '../browser/location.ts';
import { isDomName } from '../dom-names.ts';
import type { Options } from '../options.ts';
import { mentions } from '../own-attribute.ts';
import { countUpTo } from '../positions.ts';
import { mayHaveMessages } from './messages.ts';
import { DATA_PACKAGES, NON_DOM_PACKAGES, VUE_PACKAGES } from './packages.ts';
import { mayHaveOtherRuntime } from './runtime.ts';

/** A comment can stand between `<` and the name; that is rare enough to leave to the parser. */
const INTRINSIC = /<\s*(?:\/[*/]|([a-z][\w$\x80-\uffff-]*|[\w$:\x80-\uffff]+-))/g;

const COMPONENT = /<\s*(?:[A-Z_$\x80-\uffff]|\w+\.)/;

/** With an import of one of these, a DOM tag's kind depends on more than the tags around it. */
const NEEDS_WHOLE_FILE = new RegExp(
  `["'](?:${[...NON_DOM_PACKAGES, ...DATA_PACKAGES, ...VUE_PACKAGES].join('|')})["'/]`,
);

/**
 * The offsets at which a tag with a lower-case or dashed name may start, or none when no such name
 * is a DOM element's. Text can't tell a tag from a string or a comment, so these are too many.
 */
function findCandidates(code: string): number[] {
  const offsets = [];
  let anyDom = false;
  for (const { 1: name, index } of code.matchAll(INTRINSIC)) {
    offsets.push(index);
    anyDom ||= name === undefined || isDomName(name);
  }
  return anyDom ? offsets : [];
}

/** Says whether a range of the file can hold a tag that bears on its stamps. */
export type Matters = (start: number, end: number) => boolean;

/** How much of a file must be read to stamp it. Most tags are components, and many files have no other. */
export function partsToRead(code: string, options: Options): 'none' | 'all' | Matters {
  if (options.callSites && COMPONENT.test(code)) return 'all';
  // Any tag can have the app's own value of the attribute.
  if (options.components || mentions(code, options.attribute ?? DEFAULT_ATTRIBUTE))
    return code.includes('<') ? 'all' : 'none';
  const offsets = findCandidates(code);
  if (offsets.length === 0) return 'none';
  if (NEEDS_WHOLE_FILE.test(code) || mayHoldData(code, options)) return 'all';
  return (start, end) => (offsets[countUpTo(offsets, start - 1)] ?? Infinity) < end;
}

function mayHoldData(code: string, { readAsData = {} }: Options): boolean {
  const named = Object.values(readAsData).flat();
  return (
    mayHaveMessages(code) ||
    mayHaveOtherRuntime(code) ||
    named.some((name) => name !== undefined && code.includes(name))
  );
}
