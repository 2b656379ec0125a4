import { DEFAULT_ATTRIBUTE } from '../../shared-loc/browser/location.ts';
import type { Options } from '../../shared-loc/options.ts';
import { findOwnUses, ownUseAdvice } from '../../shared-loc/own-attribute.ts';
import { resolveRoot } from '../../shared-loc/source-file.ts';
import type { Document } from '../../source/document.ts';
import { survey, type Survey } from '../../source/manifest/survey.ts';
import { count } from '../count.ts';
import { MOST_SHOWN, someOf, type Finding } from './finding.ts';

export interface Sources {
  /** Whether the options leave anything to stamp. */
  total: Finding;
  ownUses: Finding[];
  unreadable: Finding[];
}

export function checkSources(folder: string, options: Options): Sources {
  const { attribute = DEFAULT_ATTRIBUTE } = options;
  const ownUses: string[][] = [];
  const unreadable: Finding[] = [];
  const found = survey(folder, resolveRoot(options.root, folder), options, (result) => {
    if ('message' in result) unreadable.push(['note', `No stamps in ${result.message}`]);
    else ownUses.push(ownUsesIn(result, attribute));
  });
  const places = ownUses.flat();
  return {
    total: whyNothingToStamp(found) ?? [
      'ok',
      `${count(found.elements, 'element')} in ${count(found.files, 'file')} can be stamped.`,
    ],
    ownUses:
      places.length > 0 ? [['problem', `At ${someOf(places)}, ${ownUseAdvice(attribute)}`]] : [],
    unreadable: unreadable.slice(0, MOST_SHOWN),
  };
}

export function whyNothingToStamp({
  elements,
  files,
  leftOut,
  isPartial,
}: Survey): Finding | undefined {
  if (elements > 0) return undefined;
  const example = leftOut && `${leftOut.file} is skipped, as ${leftOut.reason}.`;
  if (isPartial) {
    const cause = `None of the ${count(files, 'file')} read here gets a stamp, and others were not checked.`;
    return ['note', example ? `${cause} ${example}` : cause];
  }
  return [
    'problem',
    example
      ? `The options leave out every file that has a DOM tag: ${example} Patterns are relative to "root".`
      : 'No file here has a DOM tag that locstamp can read. Components alone get no stamp.',
  ];
}

/** The places where the app sets the stamp's attribute itself. */
function ownUsesIn(document: Document, attribute: string): string[] {
  const { source, code, tags } = document;
  return findOwnUses({ file: source.file, code, tags }, attribute).map(({ offset }) => {
    const { line, column } = document.pointAt(offset);
    return `${source.file}:${line}:${column}`;
  });
}
