import { isVoidName } from '../../shared-loc/dom-names.ts';
import { groupBy } from '../../shared-loc/groups.ts';
import { readWithinLimits } from '../../shared-loc/limits.ts';
import { originIn, readSaved } from '../../shared-loc/origin.ts';
import { insertAll, type Insertion } from '../../shared-loc/splice.ts';
import type { Stamp, Stamper } from '../../shared-loc/stamper.ts';
import { findAttribute, Unreadable } from '../../shared-loc/tag.ts';
import { readHtmlTags, type HtmlTag } from '../parse.ts';
import { isPage, readPageTags } from '../read-tags.ts';
import { isFrame, pairTags, type Page } from './pair.ts';

export interface Serving {
  /** Whether the browser gets the page next. Else a server can still look for a tag by its text. */
  isFinal: boolean;
}

export interface StampedPage extends Page {
  stamps: Stamp<HtmlTag>[];
}

/**
 * Stamps the page that a host has made of the file at `path`. This comes after the host's plugins,
 * which find their places by such texts as `<body>`, and would miss a stamped one.
 */
export function stampServed(
  stamper: Stamper,
  path: string,
  html: string,
  serving: Serving,
): string {
  const written = stampsOfPage(stamper, path, serving);
  if (!written?.stamps.length) return html;
  const stampsOf = groupBy(written.stamps, ({ tag }) => tag);
  const insertions = [...pairTags(written, { code: html, tags: servedTags(html) })].flatMap(
    ([served, tag]) =>
      (stampsOf.get(tag) ?? [])
        .filter(({ name }) => !findAttribute(served, name))
        .map((stamp) => insertionOf(stamp, served)),
  );
  insertions.sort((a, b) => a.at - b.at);
  return insertAll(html, insertions);
}

/** The file as it is saved, with its stamps, unless it is no page or gets none. */
export function stampsOfPage(
  stamper: Stamper,
  path: string,
  { isFinal }: Serving,
): StampedPage | undefined {
  const code = readSaved(path);
  const source = code !== undefined && isPage(code) && stamper.accept(path);
  const tags = source && stamper.read(source, code, () => readPageTags(code, source));
  if (!tags) return undefined;
  const stamps = stamper.stamps(source, code, tags, () => originIn(code, ({ start }) => start));
  return { code, tags, stamps: stamps.filter(({ tag }) => isFinal || !mayBeSought(tag, code)) };
}

export function insertionOf({ name, value }: Stamp, { insertAt }: HtmlTag): Insertion {
  return { at: insertAt, text: ` ${name}="${value}"` };
}

/** A server puts what it has rendered into `<html>`, `<body>` or an empty `<div id="app"></div>`. */
function mayBeSought(tag: HtmlTag, code: string): boolean {
  if (isFrame(tag)) return true;
  const isMountPoint = findAttribute(tag, 'id') || tag.name.includes('-');
  if (!isMountPoint || isVoidName(tag.name.toLowerCase())) return false;
  const content = code.slice(tag.openingEnd, tag.closingStart ?? tag.end);
  return !content.replace(/<!--[^]*?(?:-->|$)/g, '').trim();
}

/** What is too large or too deep only once it is filled in goes on as it is. */
function servedTags(html: string): HtmlTag[] {
  try {
    return readWithinLimits(html, () => readHtmlTags(html));
  } catch (error) {
    if (error instanceof Unreadable) return [];
    throw error;
  }
}
