// What the i18n libraries read of the JSX in a message. Most read only a tag's place and text, and
// there an element keeps its stamp.

import { carries, markContent, tagsInside } from '../data-tags.ts';
import type { Tag } from '../tag.ts';
import type { Bindings, Lineage } from './bindings.ts';
import { isFrom } from './packages.ts';

/** Their `Trans` is not react-i18next's, and never looks at a tag's props. */
const OTHER_TRANS = [
  '@lingui',
  'next-translate',
  'react-i18next/icu.macro',
  '@mbarzda/solid-i18next',
];

/** React keeps the first two out of an element's props. */
const NO_PROPS = new Set(['key', 'ref', 'children']);

/** fbt's own tags, such as `<fbt:same-param>` and `<FbtParam>`, refuse a prop that they don't know. */
export const FBT_TAG = /^(?:fb[ts](?::|$)|Fb[ts](?:[A-Z]|$))/;

const MACRO = /\bmacro$|^gt-(?:react|next)\b/;

const HOLDER = /([\w$]+)\s*(?::[^=;]+)?=[\s(]*$/;
const LONGEST_HOLDER = 200;

const CLUE = /Trans(?:WithoutContext)?\b|i18nKey|v-translate|@lingui\/|react-localize-redux/;

/** Whether the text may hold a message that a stamp would change. */
export function mayHaveMessages(code: string): boolean {
  return CLUE.test(code);
}

/** Marks the tags on which a stamp would change a message. `tags` are in source order. */
export function markMessages(tags: Tag[], bindings: Bindings, code: string): void {
  const lineageOf = (tag: Tag) => bindings.lineage(tag.name);
  markContent(tags, (tag) => carries(tag, 'v-translate') || readsMarkup(lineageOf(tag)));
  const trans = new Set(tags.filter((tag) => isI18nextTrans(tag, lineageOf(tag))));
  if (trans.size > 0) markBareElements(tags, trans, code);
  let messageEnd = 0;
  for (const [index, tag] of tags.entries()) {
    if (tag.start < messageEnd || !isLinguiMacro(lineageOf(tag))) continue;
    messageEnd = tag.end;
    markTwins(tagsInside(tags, index), code);
  }
}

/** react-localize-redux renders the children to HTML, which becomes the default language's message. */
function readsMarkup({ modules, names }: Lineage): boolean {
  return names.has('Translate') && modules.has('react-localize-redux');
}

/** Whether a compiler plugin turns the tag and all in it into a message. */
export function isMessageMacro({ name }: Tag, bindings: Bindings): boolean {
  return FBT_TAG.test(name) || [...bindings.lineage(name).modules].some((each) => MACRO.test(each));
}

/** react-i18next reads a message's elements as it runs, and never sees the code around them. */
export function readsOnlyProps(tag: Tag, bindings: Bindings): boolean {
  return isI18nextTrans(tag, bindings.lineage(tag.name));
}

function isLinguiMacro({ modules }: Lineage): boolean {
  return [...modules].some((module) => /^@lingui\/.*macro$/.test(module));
}

/** Apps re-export and wrap it, so the name or the key's prop counts, wherever it comes from. */
function isI18nextTrans(tag: Tag, { modules, names }: Lineage): boolean {
  if (isFrom(modules, OTHER_TRANS)) return false;
  return (
    names.has('Trans') ||
    names.has('TransWithoutContext') ||
    [...modules].some((module) => /\/Trans(?:\.\w+)?$/.test(module)) ||
    carries(tag, 'i18nKey')
  );
}

/**
 * react-i18next writes an element with no props into the message by its name, and any other by its
 * index. Which names qualify is the app's setting, so every bare element must stay bare.
 */
function markBareElements(tags: Tag[], trans: Set<Tag>, code: string): void {
  const used = new Set([...trans].flatMap((tag) => variablesIn(code.slice(tag.start, tag.end))));
  const inMessage = new Set<Tag>();
  for (const tag of tags) {
    const { parent } = tag;
    const isChild =
      parent &&
      (trans.has(parent) || (inMessage.has(parent) && !carries(parent, 'i18nIsDynamicList'))) &&
      isChildOf(tag, parent);
    if (isChild || (used.size > 0 && used.has(holderOf(tag, code)))) {
      inMessage.add(tag);
      if (tag.kind === 'element' && tag.attributes.every(({ name }) => NO_PROPS.has(name)))
        tag.isData = true;
    }
    if (trans.has(tag)) tag.isData = true;
  }
}

function isChildOf({ start }: Tag, { insertAt, attributes }: Tag): boolean {
  return (
    start >= insertAt ||
    attributes.some((each) => each.name === 'children' && each.start < start && start < each.end)
  );
}

/** `name` for each `{name}` or `{shown && name}` among a message's children. */
function variablesIn(message: string): string[] {
  return [...message.matchAll(/(?<![={]\s*)\{([^{}<]*)}/g)].flatMap(
    ([, expression = '']) => expression.match(/[\w$]+/g) ?? [],
  );
}

/** `name` for the tag in `const name = <b>…</b>`. */
function holderOf({ start }: Tag, code: string): string {
  const before = code.slice(Math.max(0, start - LONGEST_HOLDER), start);
  return (/=[\s(]*$/.test(before) && HOLDER.exec(before)?.[1]) || '';
}

/**
 * Lingui can name a placeholder after its tag, and then fails the build when two tags of one name
 * differ in their props. So identical tags must stay identical.
 */
function markTwins(tags: Tag[], code: string): void {
  const firsts = new Map<string, Tag>();
  for (const tag of tags) {
    const props = tag.attributes.map(({ start, end }) =>
      code.slice(start, end).replace(/[\s"']/g, ''),
    );
    const signature = [tag.name, ...props.sort()].join(' ');
    const first = firsts.get(signature);
    if (first) first.isData = tag.isData = true;
    else firsts.set(signature, tag);
  }
}
