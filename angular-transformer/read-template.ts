import type * as Angular from '@angular/compiler';
import { isSceneObjectName } from '../shared-loc/dom-names.ts';
import { loadCompiler } from '../shared-loc/load.ts';
import { positionsIn } from '../shared-loc/positions.ts';
import type { SourceFile } from '../shared-loc/source-file.ts';
import { nest, Unreadable, type Attribute, type Range, type Tag } from '../shared-loc/tag.ts';
import { findMessageTwins, type Placed } from './i18n.ts';

const WRAPPER = /(?:^|:)ng-(?:container|template|content)$/;
/** In a string literal, an escape such as `\n` can end the name. */
const WRITTEN_NAME = /<([^\s/>\\]+)/y;

/** What a node of Angular's HTML tree can hold: elements and blocks, or the cases of an ICU. */
interface Branching {
  children?: Branching[];
  cases?: { expression: Branching[] }[];
}

/** The tags of a template file. */
export function readTemplateTags(code: string, { path }: SourceFile): Tag[] {
  return nest(readMarkup(code, path));
}

/** The tags of all of `code`, or of the string literal in it whose content is at `literal`. */
export function readMarkup(code: string, path: string, literal?: Range): Tag[] {
  const placed = placeElements(parseMarkup(code, path, literal));
  const twins = findMessageTwins(placed);
  return placed.flatMap(({ element, inIcu }) => {
    const tag = toTag(element, code);
    if (!tag) return [];
    // Angular drops an unknown attribute in an ICU case, with a warning.
    if (inIcu || twins.has(element)) tag.kind = 'other';
    if (literal && code[literal.end] === '"') tag.quote = "'";
    return tag;
  });
}

export function parseMarkup(code: string, path: string, literal: Range | undefined): Branching[] {
  const { HtmlParser } = loadCompiler<typeof Angular>('@angular/compiler', path);
  const { rootNodes, errors } = new HtmlParser().parse(code, path, {
    tokenizeBlocks: true,
    tokenizeLet: true,
    tokenizeExpansionForms: true,
    escapedString: literal !== undefined,
    range: literal && { startPos: literal.start, endPos: literal.end, startLine: 0, startCol: 0 },
  });
  const [error] = errors;
  if (!error) return rootNodes as Branching[];
  throw new Unreadable(error.msg, positionsIn(code)(error.span?.start.offset ?? 0));
}

function placeElements(roots: Branching[]): Placed[] {
  const placed: Placed[] = [];
  const pending: (Omit<Placed, 'element'> & { nodes: Branching[] })[] = [
    { nodes: roots, inIcu: false },
  ];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { nodes, message, inIcu } = next;
    for (const node of nodes) {
      const element = 'attrs' in node ? (node as Angular.Element) : undefined;
      if (element) placed.push({ element, message, inIcu });
      const starts = element?.attrs.some(({ name }) => name === 'i18n') ? element : undefined;
      if (node.children?.length)
        pending.push({ nodes: node.children, message: message ?? starts, inIcu });
      for (const { expression } of node.cases ?? [])
        pending.push({ nodes: expression, message, inIcu: true });
    }
  }
  return placed;
}

function toTag(element: Angular.Element, code: string): Tag | undefined {
  const { start, end } = rangeOf(element);
  WRITTEN_NAME.lastIndex = start;
  const name = WRITTEN_NAME.exec(code)?.[1];
  // A literal can spell `<` or the name with escapes, and then there is no tag to point at.
  if (!name || !element.name.toLowerCase().endsWith(name.toLowerCase())) return undefined;
  const attributes = element.attrs.map((attribute) => ({
    name: attribute.name.replace(/^\[(?:attr\.)?(.*)]$|^(?:bind-)?attr\.(.*)$/, '$1$2'),
    ...rangeOf(attribute),
  }));
  return {
    name,
    // A component's host is a real element, whatever its name.
    kind: WRAPPER.test(name) || isSceneObjectName(name) ? 'other' : 'element',
    start,
    end,
    insertAt:
      attributes.findLast((each) => !isHalfTyped(each, code))?.end ?? start + 1 + name.length,
    attributes,
  };
}

/** Angular accepts `class=` and `[class`, and would take a stamp after one for the rest of it. */
function isHalfTyped({ name, start, end }: Attribute, code: string): boolean {
  const hasOpenBracket = name.includes('[') && name.split('[').length > name.split(']').length;
  return hasOpenBracket || code.slice(start, end).trimEnd().endsWith('=');
}

export function rangeOf({ sourceSpan }: { sourceSpan: Angular.ParseSourceSpan }): Range {
  return { start: sourceSpan.start.offset, end: sourceSpan.end.offset };
}
