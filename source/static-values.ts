// Asks a tag's own syntax what it says. Only here are the tables of entities loaded.

import { decodeHTML, decodeHTMLAttribute, decodeHTMLStrict } from 'entities/decode';
import type { Entities, PlacedTag, WrittenValue } from '../shared-loc/syntax.ts';
import type { Attribute } from '../shared-loc/tag.ts';

export const ENTITIES: Entities = {
  inText: decodeHTML,
  inAttribute: decodeHTMLAttribute,
  strictly: decodeHTMLStrict,
};

/** The text of a tag that holds static text alone. */
export function staticText(code: string, tag: PlacedTag): string | undefined {
  return tag.syntax.staticText(code, tag, ENTITIES);
}

export function attributeValue(code: string, tag: PlacedTag, attribute: Attribute): WrittenValue {
  return tag.syntax.attributeValue(code, tag, attribute, ENTITIES);
}
