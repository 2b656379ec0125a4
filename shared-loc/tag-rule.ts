import { DEFAULT_ATTRIBUTE } from './browser/location.ts';
import { findDataTags } from './data-tags.ts';
import { isSvgOnlyName } from './dom-names.ts';
import type { Options } from './options.ts';
import { findAttribute, type Tag } from './tag.ts';

/** Nobody can point at these, and frameworks hoist, dedupe or refuse some by their attributes. */
const NEVER = new Set(['template', 'slot', 'script', 'style', 'head', 'meta', 'link', 'base']);
const HEADS = new Set(['head', 'svelte:head']);

/** The one rule for which of a file's tags, given in source order, get a stamp. */
export function selectTags<T extends Tag>(tags: T[], file: string, options: Options): T[] {
  const { attribute = DEFAULT_ATTRIBUTE, components = false, shouldTag } = options;
  const data = findDataTags(tags, options);
  let headEnd = 0;
  return tags.filter((tag) => {
    if (HEADS.has(tag.name)) headEnd = Math.max(headEnd, tag.end);
    if (tag.start < headEnd || data.has(tag)) return false;
    const takesStamp =
      tag.kind === 'element' ? isContent(tag) : tag.kind === 'component' && components;
    return (
      takesStamp && !findAttribute(tag, attribute) && (!shouldTag || shouldTag(tag.name, { file }))
    );
  });
}

function isContent(tag: Tag): boolean {
  const lower = tag.name.toLowerCase();
  const name = lower.startsWith('svg:') ? lower.slice('svg:'.length) : lower;
  return name === 'title' ? isInSvg(tag) : !NEVER.has(name);
}

function isInSvg(tag: Tag): boolean {
  for (let each: Tag | undefined = tag; each; each = each.parent) {
    if (isSvgOnlyName(each.name) || each.name.startsWith('svg:')) return true;
  }
  return false;
}
