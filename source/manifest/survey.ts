import { createFileFilter } from '../../shared-loc/file-filter.ts';
import type { Options } from '../../shared-loc/options.ts';
import { selectTags } from '../../shared-loc/tag-rule.ts';
import type { Document } from '../document.ts';
import { isPageFile } from '../outline.ts';
import { loadDocument, scan, type Failure } from './scan.ts';

const MOST_FILES = 2000;

/** What the options would make of the files as saved. No cache can hide that. */
export interface Survey {
  /** The tags that get a stamp, and the files that were read for them. */
  elements: number;
  files: number;
  /** A file with tags to stamp that the options leave out, and why. */
  leftOut?: { file: string; reason: string };
  /** Whether files that were not read can get stamps. */
  isPartial: boolean;
  /** Whether no component has a tag to stamp. Only then do the HTML pages count. */
  isOfPages?: boolean;
}

/** @param visit Sees each file, and ends the survey by giving `true`. */
export function survey(
  folder: string,
  root: string,
  options: Options,
  visit: (result: Document | Failure, soFar: Survey) => unknown,
): Survey {
  const whyLeftOut = createFileFilter(options);
  const found: Survey = { elements: 0, files: 0, isPartial: namesOtherFolders(options) };
  const inPages: Pick<Survey, 'elements' | 'leftOut'> = { elements: 0 };
  for (const result of scan(root, [folder], loadDocument)) {
    if (!('message' in result)) {
      const { source, tags } = result;
      const { length } = selectTags(tags, source.file, options);
      const reason = whyLeftOut(source) ?? (length === 0 ? whyNoTag(result, options) : undefined);
      const sum = isPageFile(source) ? inPages : found;
      if (!reason) sum.elements += length;
      else if (selectTags(tags, source.file, {}).length > 0)
        sum.leftOut ??= { file: source.file, reason };
    }
    const isLast = ++found.files === MOST_FILES;
    if (visit(result, found) || isLast) return { ...found, isPartial: true };
  }
  return found.elements > 0 || found.leftOut ? found : { ...found, ...inPages, isOfPages: true };
}

function whyNoTag({ source, tags }: Document, options: Options): string | undefined {
  const without = selectTags(tags, source.file, { ...options, shouldTag: undefined });
  return without.length > 0 ? '"shouldTag" refuses its tags' : undefined;
}

function namesOtherFolders({ include = [] }: Options): boolean {
  return [include].flat().some((pattern) => /node_modules|\.\.\//.test(String(pattern)));
}
