import { isMarkdown, unquoteSaved } from '../shared-loc/quoted.ts';
import type { SourceFile } from '../shared-loc/source-file.ts';
import { Unreadable, type Tag } from '../shared-loc/tag.ts';
import { readSvelteTags } from './read-tags.ts';

/** A tag that may call a component. */
export interface SavedCall {
  name: string;
  start: number;
  hasCssProps: boolean;
}

const OPENING = /<([A-Za-z][\w$:.]*)(?=[\s/>])([^<>]*)/g;

/** The calls of a saved file in their order, or none if it is in a language that we cannot read. */
export function readSavedCalls(saved: string, source: SourceFile): SavedCall[] {
  if (isMarkdown(source.path)) return callsInMarkdown(unquoteSaved(saved, source.path));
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

function callsInMarkdown(written: string): SavedCall[] {
  return [...written.matchAll(OPENING)].map(({ 1: name = '', 2: rest = '', index }) => ({
    name,
    start: index,
    hasCssProps: /\s--[\w-]+=/.test(rest),
  }));
}
