import { LocstampError } from '../../shared-loc/browser/error.ts';
import type { Location } from '../../shared-loc/browser/location.ts';
import type { RunningRow, TextLink, TextPlaces, TextQuery } from '../../shared-loc/browser/text.ts';
import { isRecord, requireText } from '../../shared-loc/check-options.ts';
import { locateWords } from '../../source/text/locate.ts';
import { requireList } from '../http.ts';
import type { Routes } from './route.ts';

const MOST_QUERIES = 100;
const MOST_LINKS = 100;
/** Matching takes long past this, and nobody writes such a text in a tag. */
const MOST_CHARACTERS = 20_000;

export const textRoutes: Routes = {
  texts: {
    method: 'POST',
    handle: ({ input, service: { project } }) => ({
      texts: requireList(input, 'queries', MOST_QUERIES).map((query): TextPlaces => {
        const { matches, isSure } = locateWords(project, toTextQuery(query));
        const candidates = matches.map((match) => project.shownTexts.giveOut(match));
        return { written: (isSure && candidates[0]) || null, candidates };
      }),
    }),
  },
};

export function toTextQuery(query: unknown): TextQuery {
  if (!isRecord(query))
    throw new LocstampError('BAD_ARGUMENT', 'Each query must be { text, loc, chain }.');
  const text = requireText(query, 'text');
  return {
    text: text.length > MOST_CHARACTERS ? '' : text,
    at: Number(query.at) || 0,
    attribute: optionalText(query.attribute),
    tag: optionalText(query.tag) ?? '',
    loc: toLocation(query.loc),
    exact: query.exact === true,
    isOwn: query.isOwn === true,
    chain: requireList(query, 'chain', MOST_LINKS).filter(isRecord).map(toLink),
    around: texts(query.around)?.slice(0, MOST_LINKS),
    path: optionalText(query.path),
    isRepeated: query.isRepeated === true,
    rows: Array.isArray(query.rows) ? query.rows.slice(0, MOST_LINKS).filter(isRow) : [],
    languages: texts(query.languages) ?? [],
    knowsLanguage: query.knowsLanguage === true,
  };
}

function toLink({ name, site, file, bases, holders }: Record<string, unknown>): TextLink {
  return {
    name: optionalText(name) ?? '',
    site: toLocation(site),
    file: optionalText(file),
    bases: texts(bases),
    holders: texts(holders),
  };
}

function toLocation(loc: unknown): Location | null {
  return isRecord(loc)
    ? { file: requireText(loc, 'file'), line: Number(loc.line), column: Number(loc.column) }
    : null;
}

const isRow = (row: unknown): row is RunningRow =>
  isRecord(row) && Object.values(row).every((value) => typeof value === 'string');
const optionalText = (value: unknown) => (typeof value === 'string' ? value : undefined);
const texts = (value: unknown) => (Array.isArray(value) ? value.map(String) : undefined);
