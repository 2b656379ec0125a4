import { isDomName } from '../shared-loc/dom-names.ts';
import { NON_DOM_PACKAGES, VUE_PACKAGES } from '../shared-loc/jsx/packages.ts';

/** A comment can stand between `<` and the name; that is rare enough to leave to the parser. */
const INTRINSIC = /<\s*(?:\/[*/]|([a-z][\w$\x80-\uffff-]*|[\w$\x80-\uffff]+-))/g;

/** With an import of one of these, a DOM tag's kind depends on more than the tags around it. */
const NEEDS_WHOLE_FILE = new RegExp(
  `["'](?:${[...NON_DOM_PACKAGES, ...VUE_PACKAGES].join('|')})["'/]`,
);

/**
 * The offsets at which a tag with a lower-case or dashed name may start, or none when no such name
 * is a DOM element's. Text can't tell a tag from a string or a comment, so these are too many.
 */
export function findCandidates(code: string): number[] {
  const offsets = [];
  let anyDom = false;
  for (const { 1: name, index } of code.matchAll(INTRINSIC)) {
    offsets.push(index);
    anyDom ||= name === undefined || isDomName(name);
  }
  return anyDom ? offsets : [];
}

export function needsWholeFile(code: string): boolean {
  return NEEDS_WHOLE_FILE.test(code);
}
