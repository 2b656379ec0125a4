import { originIn } from '../shared-loc/origin.ts';
import type { SourceFile } from '../shared-loc/source-file.ts';
import type { Stamper } from '../shared-loc/stamper.ts';
import type { Flavor, Page, PageTag } from './read/page.ts';
import { readPage } from './read/read-page.ts';

/** The stamp, and with `names` a second attribute. The values need no escaping. */
export type Attributes = { name: string; value: string }[];

export interface SavedPage extends Page {
  /** For the tags that get a stamp. */
  stamps: Map<PageTag, Attributes>;
}

/**
 * Decides the stamps of a file as it is saved. Whatever a host makes of it, options and IDs then
 * mean what they mean to `scan`, and all that is left is to find each tag in the host's result.
 */
export function stampSaved(
  stamper: Stamper,
  source: SourceFile,
  saved: string,
  flavor: Flavor,
): SavedPage | undefined {
  const tags = stamper.read(source, saved, () => readPage(saved, flavor).tags);
  if (!tags) return undefined;
  const stamps = new Map<PageTag, Attributes>();
  const origin = originIn(saved, ({ start }) => start);
  for (const { tag, name, value } of stamper.stamps(source, saved, tags, () => origin))
    stamps.set(tag, [...(stamps.get(tag) ?? []), { name, value }]);
  return { ...readPage(saved, flavor), stamps };
}

export function asMarkup(attributes: Attributes): string {
  return attributes.map(({ name, value }) => ` ${name}="${value}"`).join('');
}

/** What converters leave alone in a text: they change its spaces, quotes, dashes and entities. */
export function lettersOf(text: string): string {
  return text.replace(/&(?:amp;|#x26;)*#?\w+;|[^\p{L}\p{N}]/gu, '');
}
