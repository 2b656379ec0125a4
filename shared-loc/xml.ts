import { tagsInside } from './data-tags.ts';
import { isDomName } from './dom-names.ts';
import type { Tag } from './tag.ts';

interface Vocabulary {
  /** What a whole document starts with. */
  roots: string[];
  /** What a piece of one can start with, in a component of its own. */
  parts: string[];
  /** The names that it shares with the DOM. */
  shared: string[];
  /** Its tags that can hold any markup. */
  open: string[];
}

const MJML = (
  'accordion attributes body button carousel column divider group head hero image navbar raw ' +
  'section social spacer table text wrapper'
)
  .split(' ')
  .map((name) => `mj-${name}`);

const VOCABULARIES: Vocabulary[] = [
  // Atom
  {
    roots: ['feed'],
    parts: ['entry', 'author', 'contributor'],
    shared: ['title', 'link', 'summary', 'source', 'content'],
    open: ['content', 'summary', 'subtitle', 'title', 'rights'],
  },
  // RSS
  {
    roots: ['rss', 'channel'],
    parts: ['item'],
    shared: ['title', 'link', 'image', 'source'],
    open: ['description', 'content:encoded'],
  },
  // Sitemaps
  {
    roots: ['urlset', 'sitemapindex'],
    parts: ['url', 'sitemap'],
    shared: ['link', 'image', 'video', 'title', 'caption'],
    open: [],
  },
  // OPML
  { roots: ['opml'], parts: ['outline'], shared: ['head', 'title', 'body'], open: [] },
  // SSML
  {
    roots: ['speak'],
    parts: ['voice', 'prosody', 'emphasis', 'phoneme', 'break', 'say-as'],
    shared: ['p', 's', 'audio', 'desc', 'mark', 'sub', 'meta', 'metadata', 'say-as'],
    open: [],
  },
  // MJML, whose dashed names would pass for custom elements
  { roots: ['mjml', ...MJML], parts: MJML, shared: MJML, open: MJML },
  // GPX and KML
  {
    roots: ['gpx', 'kml'],
    parts: ['trk', 'trkseg', 'trkpt', 'rte', 'rtept', 'wpt'],
    shared: ['metadata', 'desc', 'link', 'text', 'time', 'address'],
    open: ['description'],
  },
];

const BY_NAME = new Map(
  VOCABULARIES.flatMap((each) => [...each.roots, ...each.parts].map((name) => [name, each])),
);

/**
 * Sets the `kind` of every tag of an XML document to `other`. `tags` are in source order.
 * @param mayBeComponent For a language in which a lower-case name can be a component's.
 */
export function markXml<T extends Tag>(tags: T[], mayBeComponent?: (tag: T) => boolean): void {
  let documentEnd = 0;
  for (let index = 0; index < tags.length; index++) {
    const tag = tags[index] as T;
    if (tag.start >= documentEnd && startsXml(tags, index, mayBeComponent?.(tag) ?? false))
      documentEnd = tag.end;
    if (tag.start < documentEnd) tag.kind = 'other';
  }
}

function startsXml(tags: Tag[], index: number, mayBeComponent: boolean): boolean {
  const tag = tags[index] as Tag;
  const vocabulary = BY_NAME.get(tag.name);
  if (!vocabulary) return !mayBeComponent && isForeign(tag) && declaresNamespace(tag);
  if (declaresNamespace(tag)) return true;
  if (isInPage(tag)) return false;
  // Words such as `feed` and `item` are too common to decide by themselves.
  const inside = tagsInside(tags, index);
  const isDocument =
    !mayBeComponent &&
    vocabulary.roots.includes(tag.name) &&
    inside.some(({ name }) => BY_NAME.get(name) === vocabulary);
  return isDocument || (!tag.isImported && fits([tag, ...inside], vocabulary));
}

function isForeign({ name, kind }: Tag): boolean {
  // Only Svelte takes an unknown name for an element.
  if (kind === 'component' || !/^(?!svelte:|svg:)[a-z][^.]*$/.test(name)) return false;
  return !isDomName(name);
}

function declaresNamespace({ attributes }: Tag): boolean {
  return attributes.some(({ name }) => /^xmlns(?::|$)/.test(name));
}

/** A tag in an element's attribute, as in a handler that builds a download, is not its content. */
function isInPage(tag: Tag): boolean {
  for (let above = tag.parent; above; above = above.parent) {
    if (above.kind === 'element' && isDomName(above.name)) return tag.start >= above.insertAt;
  }
  return false;
}

/** Whether no DOM name stands where the vocabulary has no place for it. */
function fits(tags: Tag[], { shared, open }: Vocabulary): boolean {
  let openEnd = 0;
  return tags.every(({ name, kind, start, end }) => {
    if (start < openEnd) return true;
    if (open.includes(name)) openEnd = end;
    return kind !== 'element' || !isDomName(name) || shared.includes(name);
  });
}
