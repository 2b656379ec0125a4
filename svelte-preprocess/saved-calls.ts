import type { SourceFile } from '../shared-loc/source-file.ts';
import { Unreadable, type Tag } from '../shared-loc/tag.ts';
import { readSvelteTags } from './read-tags.ts';

/** A tag that may call a component. */
export interface SavedCall {
  name: string;
  start: number;
  hasCssProps: boolean;
}

/** Front matter, fenced and inline code, comments, scripts and styles: no tag in them is compiled. */
const NOT_MARKUP =
  /^[ \t>]*(`{3,}|~{3,})[^]*?^[ \t>]*\1|(`+)[^\n]*?\2|<!--[^]*?-->|<(script|style)\b[^]*?<\/\3>/;
const FRONT_MATTER = /(?<![^])---[^]*?^---/;
const OPENING = /<(?<name>[A-Za-z][\w$:.]*)(?=[\s/>])(?=(?<rest>[^<>]*))/;
const IN_MARKDOWN = new RegExp(
  [NOT_MARKUP, FRONT_MATTER, OPENING].map(({ source }) => source).join('|'),
  'gm',
);

/** The calls of a saved file in their order, or none if it is in a language that we cannot read. */
export function readSavedCalls(saved: string, source: SourceFile): SavedCall[] {
  if (/\.(?:md|svx)$/.test(source.path)) return callsInMarkdown(saved);
  try {
    return readSvelteTags(saved, source)
      .filter(({ kind }) => kind !== 'element')
      .map((tag) => ({ name: tag.name, start: tag.start, hasCssProps: hasCssProps(tag) }));
  } catch (error) {
    if (error instanceof Unreadable) return [];
    throw error;
  }
}

/** Svelte keeps no record of a call with a `--custom` property. */
export function hasCssProps({ attributes }: Tag): boolean {
  return attributes.some(({ name }) => name.startsWith('--'));
}

function callsInMarkdown(saved: string): SavedCall[] {
  return [...saved.matchAll(IN_MARKDOWN)].flatMap(({ groups: { name, rest = '' } = {}, index }) =>
    name ? { name, start: index, hasCssProps: /\s--[\w-]+=/.test(rest) } : [],
  );
}
