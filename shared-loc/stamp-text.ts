import { LocstampError } from './browser/error.ts';
import { siteInsertions } from './jsx/call-sites.ts';
import { readOptions } from './options.ts';
import type { SourceFile } from './source-file.ts';
import { splice, type Insertion, type StampResult } from './splice.ts';
import { Stamper } from './stamper.ts';
import type { Tag } from './tag.ts';

/** Finds the tags of one language in source order, or throws `Unreadable`. */
export type Reader = (code: string, source: SourceFile, stamper: Stamper) => Tag[];

/** Stamps source text, for the hosts that take text back. Gives `null` when nothing changes. */
export function stampText(
  stamper: Stamper,
  read: Reader,
  code: string,
  filename: string | undefined,
  enabledByDefault = true,
): StampResult | null {
  const insertions = findInsertions(stamper, read, code, filename, enabledByDefault);
  return filename && insertions.length > 0 ? splice(code, insertions, filename) : null;
}

/** What `stampText` would insert, in the order of the text, for the hosts that take no map. */
export function findInsertions(
  stamper: Stamper,
  read: Reader,
  code: string,
  filename: string | undefined,
  enabledByDefault = true,
): Insertion[] {
  const source = stamper.accept(filename, enabledByDefault);
  const tags = source && stamper.read(source, code, () => read(code, source, stamper));
  if (!source || !tags) return [];
  const { stamps, sites } = stamper.additions(source, code, tags);
  const attributes = stamps.map(({ tag: { insertAt, quote = '"' }, name, value }) => ({
    at: insertAt,
    text: ` ${name}=${quote}${value}${quote}`,
  }));
  // A tag inside an attribute starts after its owner, yet its stamp comes first.
  return [...attributes, ...(sites ? siteInsertions(sites, code) : [])].sort((a, b) => a.at - b.at);
}

/** `stampText` for the functions that users call themselves, whose arguments nobody has checked. */
export function stampDirectly(
  read: Reader,
  code: unknown,
  filename: unknown,
  options: unknown,
): StampResult | null {
  if (typeof code !== 'string' || typeof filename !== 'string' || filename === '') {
    throw new LocstampError(
      'BAD_ARGUMENT',
      'Pass the source text and then the name of its file, both as strings.',
    );
  }
  return stampText(new Stamper(readOptions(options)), read, code, filename);
}
