import { LocstampError } from './browser/error.ts';
import type { Attribute, Range, Tag } from './tag.ts';

/** A tag, with how its part of the file is written. */
export interface PlacedTag extends Tag {
  syntax: Syntax;
  /** The quote of the string literal that holds the markup, if one does. */
  literal?: string;
}

/** Decoders of character references. The caller brings them, as bundlers must not load their table. */
export interface Entities {
  inText(written: string): string;
  inAttribute(written: string): string;
  /** Only those that end in a semicolon. */
  strictly(written: string): string;
}

export interface WrittenValue extends Range {
  /** `undefined` when it is an expression. */
  value: string | undefined;
  /** The quote around it, if it has one. */
  quote?: string;
}

/** Reads and writes tags' texts and attributes. `markupSyntax` makes one for markup like HTML. */
export interface Syntax {
  openingEnd(code: string, tag: PlacedTag): number;
  /** Where a tag's content stands, or `undefined` when it has no closing tag. */
  contentRange(code: string, tag: PlacedTag): Range | undefined;
  /** What the page shows of a tag that holds static text alone. */
  staticText(code: string, tag: PlacedTag, entities: Entities): string | undefined;
  /** The range starts at the name's end, so it includes `=` and the quotes. */
  attributeValue(
    code: string,
    tag: PlacedTag,
    attribute: Attribute,
    entities: Entities,
  ): WrittenValue;

  /** The part of a tag's content that a new text replaces. */
  textRange(code: string, tag: PlacedTag, content: Range): Range;
  /** Source that shows exactly `text`, and runs none of it. */
  writeText(text: string, tag: PlacedTag, code: string): string;
  /**
   * A whole attribute.
   * @param quote The one that the value had.
   */
  writeAttribute(name: string, value: string, tag: PlacedTag, quote?: string): string;
  /** What stands for `text` inside a quoted value, if only an expression can. */
  asInterpolation?(text: string, tag: PlacedTag, quote?: string): string | undefined;
  /** How this file spells a new attribute, if not as HTML does. */
  spell?(name: string, code: string): string | undefined;
  /** Why no edit is written, if none is. */
  whyReadOnly?: string;
  /** Why an attribute takes no text, if it takes none. */
  whyNoText?(name: string): string | undefined;
}

/** Ends an edit, with nothing written. */
export function refuse(reason: string): never {
  throw new LocstampError('REFUSED', reason);
}

/** An attribute's name in one spelling, by which names are compared. */
export function htmlName(name: string): string {
  return name.toLowerCase().replace(/^(class)name$|^html(for)$/, '$1$2');
}
