import { readFileSync } from 'node:fs';
import { alignTags } from './align-tags.ts';
import { bomLength, positionsIn, type Position } from './positions.ts';
import { isMarkdown, unquoteConverted, unquoteSaved } from './quoted.ts';
import type { Tag } from './tag.ts';

/** The saved text that stamps count in, and where each tag stands in it. */
export interface Origin {
  text: string;
  /** Gives `undefined` for a tag that cannot be traced to the saved text. */
  offsetOf(tag: Tag): number | undefined;
  positionOf(offset: number): Position;
}

export function originIn(text: string, offsetOf: Origin['offsetOf']): Origin {
  return { text, offsetOf, positionOf: positionsIn(text) };
}

export function readSaved(path: string): string | undefined {
  try {
    const text = readFileSync(path, 'utf8');
    return text.startsWith('\uFFFD\uFFFD') ? fromUtf16(readFileSync(path)) : text;
  } catch {
    return undefined;
  }
}

/** TypeScript, and so Angular, reads UTF-16 by its byte-order mark. */
function fromUtf16(bytes: Buffer): string {
  return (bytes[0] === 0xfe ? bytes.swap16() : bytes).toString('utf16le');
}

/**
 * A host can hand us a part of the file, or what an earlier plugin made of it, so `code` is held
 * against the saved text. With no saved text, `code` is all the truth there is.
 */
export function traceOrigin(path: string, code: string, tags: Tag[], text: string = code): Origin {
  const shift = shiftWithin(text, code);
  if (shift !== undefined && !isMarkdown(path)) return originIn(text, (tag) => tag.start + shift);
  const written = unquoteSaved(text, path, code);
  if (shift !== undefined)
    return originIn(text, ({ start }) =>
      written[start + shift] === '<' ? start + shift : undefined,
    );
  const offsets = alignTags(unquoteConverted(code, path), tags, written);
  return originIn(text, (tag) => offsets.get(tag));
}

/** How far into `text` the whole of `code` stands, if it stands there exactly once. */
export function shiftWithin(text: string, code: string): number | undefined {
  if (text === code) return 0;
  const bom = bomLength(code);
  const body = code.slice(bom);
  const at = text.indexOf(body);
  return at >= 0 && !text.includes(body, at + 1) ? at - bom : undefined;
}
