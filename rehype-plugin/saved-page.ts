import { addTo } from '../shared-loc/groups.ts';
import { Bindings } from '../shared-loc/jsx/bindings.ts';
import { classifyJsx } from '../shared-loc/jsx/classify.ts';
import type { Options } from '../shared-loc/options.ts';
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
  const tags = stamper.read(source, saved, () =>
    classify(readPage(saved, flavor), saved, source, stamper.options),
  );
  if (!tags) return undefined;
  const stamps = new Map<PageTag, Attributes>();
  const origin = originIn(saved, ({ start }) => start);
  for (const { tag, name, value } of stamper.stamps(source, saved, tags, () => origin))
    addTo(stamps, tag, { name, value });
  return { ...readPage(saved, flavor), tags, stamps };
}

/** MDX is JSX, so JSX's rules say which of its tags are data. */
function classify(page: Page, code: string, { file }: SourceFile, options: Options): PageTag[] {
  if (page.flavor !== 'mdx') return page.tags;
  // The page is shared, and what is marked here depends on the options.
  const tags = page.tags.map((tag): PageTag => ({ ...tag, kind: 'other' }));
  const data = page.bindings.toData();
  const shown = page.pieces.filter(({ kind }) => kind !== 'script' && kind !== 'expression');
  const quotedPragmas = [
    ...data.quotedPragmas,
    ...shown.map((each) => code.slice(each.start, each.end)),
  ];
  return classifyJsx(tags, new Bindings({ ...data, quotedPragmas }), { code, file }, options);
}

export function asMarkup(attributes: Attributes): string {
  return attributes.map(({ name, value }) => ` ${name}="${value}"`).join('');
}

/** What converters leave alone in a text: they change its spaces, quotes, dashes and entities. */
export function lettersOf(text: string): string {
  return text.replace(/&(?:amp;|#x26;)*#?\w+;|[^\p{L}\p{N}]/gu, '');
}
