import type { TextQuery } from '../../shared-loc/browser/text.ts';
import { Project } from '../../source/project.ts';
import { locateWords } from '../../source/text/locate.ts';
import { describeWords } from '../../source/text/written.ts';
import { useScratch } from './scratch.ts';

/**
 * Marks in a test's files, which are taken out before they are saved:
 * - `§` stands before the tag at `loc`. That is the element's own, unless it also starts a link.
 * - `①`, `②`, `③` stand before the calls of the chain, innermost first.
 * - `→` stands before the first character of the sure place, and `↝` before each mere candidate.
 * `files` are the links' own files.
 * `under` names a component that no tag called, as the chain's first link.
 */
const MARKS = /[§①②③→↝]/g;

/** Gives a function that looks words up as the route does, and says what the marks expect. */
export function useWords() {
  const scratch = useScratch();
  return (
    marked: Record<string, string>,
    text: string,
    more: Partial<TextQuery> & { holders?: string[]; under?: string; files?: string[] } = {},
  ) => {
    const files = Object.entries(marked).map(([file, code]) => [file, code.replace(MARKS, '')]);
    const root = scratch({ 'package.json': '{}', ...Object.fromEntries(files) });
    const places = (mark: string) =>
      Object.entries(marked).flatMap(([file, code]) =>
        [...code.matchAll(new RegExp(mark, 'g'))].map(({ index }) => {
          const lines = code.slice(0, index).replace(MARKS, '').split('\n');
          const name = /^<([\w.-]+)/.exec(code.slice(index).replace(MARKS, ''))?.[1] ?? '';
          return { name, site: { file, line: lines.length, column: lines.at(-1)!.length + 1 } };
        }),
      );
    const { site: loc, name: tag } = places('§')[0]!;
    const chain = [...'①②③']
      .flatMap(places)
      .map((link, index) => ({ ...link, holders: more.holders, file: more.files?.[index] }));
    const isOwn = !chain.some(({ site }) => JSON.stringify(site) === JSON.stringify(loc));
    const called = more.under ? [{ name: more.under, site: null }] : [];
    const query = {
      text,
      at: 0,
      tag,
      loc,
      exact: true,
      isOwn,
      chain: [...called, ...chain],
      isRepeated: false,
      languages: [],
      ...more,
    };
    const project = new Project({ root });
    const { matches, isSure } = locateWords(project, query);
    const found = matches.map((each) => describeWords(each).loc);
    const [sure, possible] = ['→', '↝'].map((mark) => places(mark).map(({ site }) => site));
    return {
      project,
      query,
      matches,
      found: { loc: isSure ? found[0] : null, candidates: new Set(isSure ? [] : found) },
      expected: { loc: sure![0] ?? null, candidates: new Set(possible) },
    };
  };
}
