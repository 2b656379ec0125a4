import type { Location } from '../../shared-loc/browser/location.ts';
import type { Span } from '../../shared-loc/browser/protocol.ts';
import { idsOf } from '../../shared-loc/ids.ts';
import { findClassAttribute } from '../../shared-loc/tag.ts';
import type { Document } from '../document.ts';
import { staticText } from '../static-values.ts';

/** Stored manifests carry this. A later format must still read every earlier one. */
export const MANIFEST_VERSION = 1;

export const MOST_TEXT_CHARACTERS = 200;

export interface TagEntry extends Location {
  id: string;
  name: string;
  /** Whether the tag renders a DOM element itself. */
  element: boolean;
  range: Span;
  component: string | null;
  class: Span | null;
  /** The start of its static text. */
  text: string | null;
}

export interface ComponentEntry extends Location {
  name: string;
  selector: string | null;
}

export function tagEntries(document: Document, mostText = MOST_TEXT_CHARACTERS): TagEntry[] {
  const { code, tags, source } = document;
  const ids = idsOf(
    source.file,
    code,
    tags.map(({ name, start }) => ({ name, offset: start })),
  );
  return tags.map((tag, index) => {
    const classes = findClassAttribute(tag);
    return {
      id: ids[index] as string,
      ...document.locationOf(tag),
      name: tag.name,
      element: tag.kind === 'element',
      range: document.spanOf(tag),
      component: document.componentOf(tag)?.name ?? null,
      class: classes ? document.spanOf(classes) : null,
      text:
        tags[index + 1]?.parent === tag
          ? null
          : (staticText(code, tag)?.slice(0, mostText) ?? null),
    };
  });
}

export function componentEntries(document: Document): ComponentEntry[] {
  return document.components.map(({ name, selector, start }) => {
    const { line, column } = document.pointAt(start);
    return { name, file: document.source.file, line, column, selector: selector ?? null };
  });
}
