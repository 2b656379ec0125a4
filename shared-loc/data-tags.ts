import { isDomName } from './dom-names.ts';
import type { Options } from './options.ts';
import type { Tag } from './tag.ts';

/**
 * The tags that something reads as a value: those that their reader has marked, and those that the
 * option `readAsData` names. `tags` are in source order.
 */
export function findDataTags(tags: Tag[], { readAsData = {} }: Options): Set<Tag> {
  const { tags: names = [], attributes = [] } = readAsData;
  const data = new Set<Tag>();
  let contentEnd = 0;
  for (const tag of tags) {
    const isNamed = names.some((name) => isCalled(tag, name));
    if (isNamed || tag.isData || tag.start < contentEnd) data.add(tag);
    if (isNamed || attributes.some((name) => carries(tag, name)))
      contentEnd = Math.max(contentEnd, tag.end);
  }
  return data;
}

/** Templates can spell `MyText` as `my-text`, yet `Text` is never SVG's `text`. */
function isCalled({ name, kind }: Tag, given: string): boolean {
  if (name === given) return true;
  const isStandard = (each: string) => /^[a-z\d]+$/.test(each) && isDomName(each);
  if (isStandard(given) || (kind === 'element' && isStandard(name))) return false;
  const squash = (each: string) => each.replaceAll('-', '').toLowerCase();
  return squash(name) === squash(given);
}

export function carries({ attributes, directives }: Tag, name: string): boolean {
  return attributes.some((each) => each.name === name) || !!directives?.includes(name);
}

/** Marks all that stands inside the tags for which `isReader` holds. `tags` are in source order. */
export function markContent(tags: Tag[], isReader: (tag: Tag) => boolean): void {
  let contentEnd = 0;
  for (const tag of tags) {
    if (tag.start < contentEnd) tag.isData = true;
    else if (isReader(tag)) contentEnd = tag.end;
  }
}

/** The tags inside the one at `index`, its attributes included. `tags` are in source order. */
export function tagsInside<T extends Tag>(tags: T[], index: number): T[] {
  const end = tags[index]?.end ?? 0;
  let after = index + 1;
  while ((tags[after]?.start ?? end) < end) after++;
  return tags.slice(index + 1, after);
}
