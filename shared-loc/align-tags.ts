import { markupSearch } from './markup-search.ts';
import { countUpTo } from './positions.ts';
import type { Tag } from './tag.ts';

/**
 * Finds the tags of `code` in the `saved` text that another tool made it from. It compares text
 * and parses nothing, since the saved file can be in another language, such as Markdown.
 * A tag with no sure match is left out: no stamp is better than a wrong one.
 */
export function alignTags(code: string, tags: Tag[], saved: string): Map<Tag, number> {
  const offsets = new Map<Tag, number>();
  const byOrder = pairOpenings(code, tags, saved);
  const byText = sameOccurrences(code, saved);

  let intact = { end: 0, shift: 0 };
  for (const tag of tags) {
    // What was blanked as quoted can't be searched for.
    if (code[tag.start] !== '<') continue;
    if (tag.start >= intact.end) {
      const paired = byOrder.get(tag.start);
      const inPlace =
        paired !== undefined && saved.startsWith(code.slice(tag.start, tag.end), paired);
      const whole = inPlace ? paired : byText(tag.start, tag.end);
      if (whole === undefined) {
        // A bare `<p>` is too common to be known by its text.
        const opening = tag.attributes.length > 0 ? byText(tag.start, tag.insertAt) : undefined;
        const found = opening ?? paired;
        if (found !== undefined) offsets.set(tag, found);
        continue;
      }
      intact = { end: tag.end, shift: whole - tag.start };
    }
    offsets.set(tag, tag.start + intact.shift);
  }
  return offsets;
}

/** Pairs every `<name` with its like, when both texts have the same names in the same order. */
function pairOpenings(code: string, tags: Tag[], saved: string): Map<number, number> {
  const names = new Set(tags.map((tag) => tag.name));
  const openings = (text: string) =>
    [...text.matchAll(/<([^\s/<>]+)/g)].filter(([, name = '']) => names.has(name));
  const ours = openings(code);
  const theirs = openings(saved);
  const pairs = new Map<number, number>();
  if (ours.length !== theirs.length) return pairs;
  for (const [index, opening] of ours.entries()) {
    const partner = theirs[index];
    if (!partner || partner[1] !== opening[1]) return new Map();
    pairs.set(opening.index, partner.index);
  }
  return pairs;
}

/** Matches the nth copy of a piece of `code` to the nth in `saved`, if both have as many. */
function sameOccurrences(
  code: string,
  saved: string,
): (start: number, end: number) => number | undefined {
  const inCode = markupSearch(code);
  const inSaved = markupSearch(saved);
  return (start, end) => {
    const piece = code.slice(start, end);
    const theirs = inSaved(piece);
    if (theirs.length === 0) return undefined;
    const ours = inCode(piece);
    return ours.length === theirs.length ? theirs[countUpTo(ours, start) - 1] : undefined;
  };
}
