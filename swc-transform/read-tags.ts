import type { Span } from '@swc/types';
import { Bindings } from '../shared-loc/jsx/bindings.ts';
import { markCalls } from '../shared-loc/jsx/calls.ts';
import { partsToRead, type Matters } from '../shared-loc/jsx/candidates.ts';
import { classifyJsx } from '../shared-loc/jsx/classify.ts';
import type { SyntaxNode } from '../shared-loc/jsx/syntax.ts';
import type { Options } from '../shared-loc/options.ts';
import { hasParser } from '../shared-loc/script/binary.ts';
import { parse, wholeTree, type Parsed } from '../shared-loc/script/parse.ts';
import { skipTrivia } from '../shared-loc/script/trivia.ts';
import type { SourceFile } from '../shared-loc/source-file.ts';
import type { Reader } from '../shared-loc/stamp-text.ts';
import type { Tag } from '../shared-loc/tag.ts';
import { placesByTag, readTree, type ParsedJsx } from './parsed-jsx.ts';
import { canParsePartially, parsePartially, type Wanted } from './partial-tree.ts';
import { toTag } from './to-tag.ts';

/** Reads only what bears on stamps. Parsing is most of the cost, and many files are spared it. */
export const readJsxToStamp: Reader = (code, source, { options, cache }) => {
  const { file, path } = source;
  // There `<div>x` is a type assertion.
  if (/\.[cm]?ts$/i.test(file)) return [];
  const parts = partsToRead(code, options);
  if (parts === 'none') return [];
  if (cache) {
    // An entry must serve any options. While all are found, the parser isn't even loaded.
    const read = () =>
      hasParser() ? readTree(parse(code, file, wholeTree), code, true) : undefined;
    const parsed = cache.recall(path, code, read);
    return parsed ? classify(parsed, code, source, options) : [];
  }
  if (!hasParser()) return [];
  if (parts === 'all' || !canParsePartially())
    return tagsOfTree(parse(code, file, wholeTree), code, source, options);
  return classifyJsx(tagsWhere(parts, code, file), new Bindings(), { code, file }, options);
};

export function readJsxTags(code: string, file: string, options: Options): Tag[] {
  return tagsOfTree(parse(code, file, wholeTree), code, { file, path: file }, options);
}

export function tagsOfTree(
  tree: Parsed<SyntaxNode>,
  code: string,
  source: SourceFile,
  options: Options,
): Tag[] {
  return classify(readTree(tree, code, Boolean(options.callSites)), code, source, options);
}

function classify(
  parsed: ParsedJsx,
  code: string,
  { file, path }: SourceFile,
  options: Options,
): Tag[] {
  // Before the tags are sorted.
  const byTag = placesByTag(parsed);
  const bindings = new Bindings(parsed.bindings);
  const tags = classifyJsx(parsed.tags, bindings, { code, file }, options);
  if (options.callSites) markCalls({ path, code, tags, bindings, places: () => byTag }, options);
  return tags;
}

function tagsWhere(matters: Matters, code: string, file: string): Tag[] {
  const { tree, toOffset } = parse(code, file, parsePartially);
  const wanted = (span: Span): Wanted => {
    if (!matters(toOffset(span.start), toOffset(span.end))) return 'nothing';
    const start = skipTrivia(code, toOffset(span.start));
    // A component around a DOM tag gets no stamp, and its attributes can be most of the file.
    return matters(start, start + 1) ? 'attributes' : 'name';
  };
  return tree.elements(wanted).map((element) => toTag(element, code, toOffset));
}
