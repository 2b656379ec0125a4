import { decode } from './browser/decode.ts';
import { idsOf, isId } from './ids.ts';
import { findAttribute, type Tag } from './tag.ts';

export interface Written {
  /** As stamps have it. */
  file: string;
  code: string;
  tags: Tag[];
}

/** Where the app sets the stamp's attribute for a purpose of its own. */
export interface OwnUse {
  offset: number;
  /** As written, from the attribute's name on. */
  text: string;
}

export function mentions(code: string, attribute: string): boolean {
  return code.includes(attribute) && new RegExp(`(?<![\\w-])${attribute}(?![\\w-])`).test(code);
}

export function ownUseAdvice(attribute: string): string {
  return (
    `the app sets "${attribute}" itself. A stamp overwrites such a value where it is passed on to ` +
    'an element, and an element that has its own gets no stamp. Give the stamp another name with ' +
    `the option "attribute", such as "${attribute === 'data-stamp' ? 'data-loc' : 'data-stamp'}".`
  );
}

/** In source order. A value that is a stamp, from an earlier hook or another tool, is no such use. */
export function findOwnUses(written: Written, attribute: string): OwnUse[] {
  if (!mentions(written.code, attribute)) return [];
  return [...usesOnTags(written, attribute), ...usesInScripts(written.code, attribute)].sort(
    (a, b) => a.offset - b.offset,
  );
}

function usesOnTags({ file, code, tags }: Written, attribute: string): OwnUse[] {
  let ids: Set<string> | undefined;
  const isOurId = (value: string) => {
    const saved = () => tags.map(({ name, start }) => ({ name, offset: start }));
    return isId(value) && (ids ??= new Set(idsOf(file, code, saved()))).has(value);
  };
  return tags.flatMap((tag) => {
    const found = findAttribute(tag, attribute);
    // What a hook has attached to a tree has no text.
    if (!found || found.start === found.end) return [];
    const text = code.slice(found.start, found.end);
    const value = text.replace(/^[^=]*=?[\s{"'`\\]*|[\s}"'`\\]{1,20}$/g, '');
    // `data-loc={props['data-loc']}` hands on what `components` has brought.
    const isOurs = isStamp(value) || isOurId(value) || mentions(value, attribute);
    return isOurs ? [] : { offset: found.start, text };
  });
}

/** An object's key, which a spread or Angular's `host` makes an attribute, or a `@HostBinding`. */
function usesInScripts(code: string, attribute: string): OwnUse[] {
  const key = `(?<=[{,]\\s{0,200})["']${attribute}["']\\s*:\\s*["'\`]([^"'\`]*)`;
  const binding = `["']\\[?attr\\.${attribute}]?["']`;
  return [...code.matchAll(new RegExp(`(?=["'])(?:${key}|${binding})`, 'g'))]
    .filter(([, value = '']) => !isStamp(value))
    .map(({ 0: text, index }) => ({ offset: index, text }));
}

/** `decode` alone would also take a time, such as `12:30:45`. */
function isStamp(value: string): boolean {
  return /\.\w+$/.test(decode(value)?.file ?? '');
}
