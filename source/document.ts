import { LocstampError } from '../shared-loc/browser/error.ts';
import type { Location } from '../shared-loc/browser/location.ts';
import type { Point, Span } from '../shared-loc/browser/protocol.ts';
import { digest } from '../shared-loc/digest.ts';
import { readWithinLimits } from '../shared-loc/limits.ts';
import { readSaved } from '../shared-loc/origin.ts';
import type { Component, Outline } from '../shared-loc/outline.ts';
import { bomLength, positionsIn, type Position } from '../shared-loc/positions.ts';
import type { SourceFile } from '../shared-loc/source-file.ts';
import type { PlacedTag } from '../shared-loc/syntax.ts';
import { Unreadable, type Range, type Tag } from '../shared-loc/tag.ts';
import { isTemplateFile } from './file-kinds.ts';
import { findOwner, readOutline, type Owner } from './outline.ts';

/** One source file in any language, parsed. Previews, edits, the manifest and MCP stand on it. */
export class Document {
  readonly source: SourceFile;
  readonly code: string;
  readonly owner: Owner | undefined;
  /** In source order. */
  readonly tags: PlacedTag[];
  readonly components: Component[];
  readonly #positionOf: (offset: number) => Position;

  static read(source: SourceFile, owner = ownerOf(source)): Document {
    const code = readSaved(source.path);
    if (code === undefined)
      throw new LocstampError(
        'NOT_FOUND',
        `${source.file} cannot be read. Check that it exists, and its permissions.`,
      );
    return new Document(source, code, owner);
  }

  constructor(source: SourceFile, code: string, owner?: Owner) {
    this.source = source;
    this.code = code;
    this.owner = owner;
    this.#positionOf = positionsIn(code);
    let outline: Outline | undefined;
    try {
      this.tags = readWithinLimits(code, () =>
        placeTags((outline = readOutline(code, source, owner))),
      );
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      const { line, column } = error.position;
      throw new LocstampError('UNREADABLE', `${source.file}:${line}:${column}: ${error.message}`);
    }
    this.components = outline?.components ?? [];
  }

  get hash(): string {
    return hashOf(this.code);
  }

  pointAt(offset: number): Point {
    return { ...this.#positionOf(offset), offset: offset - bomLength(this.code) };
  }

  spanOf({ start, end }: Range): Span {
    return { start: this.pointAt(start), end: this.pointAt(end) };
  }

  locationOf(tag: Tag): Location {
    return { file: this.source.file, ...this.#positionOf(tag.start) };
  }

  tagsOnLine(line: number): PlacedTag[] {
    return this.tags.filter((tag) => this.#positionOf(tag.start).line === line);
  }

  /** More than one only where an element needs no tag: a list starts with its first item. */
  tagsAt({ line, column }: Position): PlacedTag[] {
    return this.tagsOnLine(line).filter((each) => this.locationOf(each).column === column);
  }

  /** @param name Chooses among several. */
  tagAt({ line, column }: Position, name?: unknown): PlacedTag {
    const tags = this.tagsAt({ line, column });
    const tag = tags.find((each) => each.name === name) ?? tags.find((each) => !each.yieldsPlace);
    if (tag) return tag;
    throw new LocstampError(
      'NOT_FOUND',
      `No tag starts at ${this.source.file}:${line}:${column}. If the file has changed, reload the page.`,
    );
  }

  /** The innermost component around a tag. */
  componentOf(tag: Tag): Component | undefined {
    return (
      this.components.findLast(({ start, end }) => start <= tag.start && tag.start < end) ??
      this.owner?.component
    );
  }
}

export function ownerOf(source: SourceFile): Owner | undefined {
  return isTemplateFile(source.path) ? findOwner(source) : undefined;
}

export function hashOf(code: string): string {
  return digest(code).toString('hex', 0, 16);
}

function placeTags({ parts }: Outline): PlacedTag[] {
  return parts
    .flatMap(({ tags, syntax, literal }) =>
      tags.map((tag) => Object.assign(tag, { syntax, literal })),
    )
    .sort((a, b) => a.start - b.start);
}
