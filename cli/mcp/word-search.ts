import * as z from 'zod';
import { bomLength } from '../../shared-loc/positions.ts';
import { MOST_TEXT_CHARACTERS } from '../../source/manifest/entries.ts';
import type { IndexedFile } from '../../source/manifest/live-index.ts';
import type { Failure } from '../../source/manifest/scan.ts';
import type { Project } from '../../source/project.ts';
import { searchWords, type Hit } from '../../source/text/search/search.ts';
import { kindOf, startOf } from '../../source/text/written.ts';
import { inTurns } from './source-scan.ts';
import { location, wordsKind } from './tool.ts';

export const writtenWords = location.extend({
  text: z.string().describe('The start of the string'),
  kind: wordsKind,
  tag: z.string().nullable().describe('The innermost tag around it'),
  component: z.string().nullable(),
  prop: z.string().optional().describe('The prop or attribute whose value it is'),
  key: z.string().optional().describe("A message's key, within its file"),
  language: z.string().optional().describe("A message's language"),
});

interface Placed extends Hit {
  file: string;
  tag: string | null;
  component: string | null;
}

/** Every string with these words in it. Those with no other words come first. */
export async function findWords(
  project: Project,
  files: IndexedFile[],
  text: string,
  signal: AbortSignal,
): Promise<{ found: Placed[]; failures: Failure[] }> {
  const byPath = new Map(files.map((each) => [each.source.path, each]));
  const results = await inTurns(searchWords(project, [...byPath.keys()], text), signal);
  const found = results
    .flatMap((each) => (Array.isArray(each) ? each : []))
    .sort((a, b) => Number(b.isWhole) - Number(a.isWhole))
    .map((hit) => place(hit, byPath.get(hit.words.flow.source.path)));
  return { found, failures: results.filter((each) => 'message' in each) };
}

function place(hit: Hit, indexed: IndexedFile | undefined): Placed {
  const { flow, start } = hit.words;
  const offset = start - bomLength(flow.code);
  const tag = indexed?.tags.findLast(
    ({ range }) => range.start.offset <= offset && offset < range.end.offset,
  );
  const around = indexed?.components.findLast((each) => each.start <= start && start < each.end);
  const component = tag?.component ?? around?.name ?? null;
  return { ...hit, file: flow.source.file, tag: tag?.name ?? null, component };
}

/** As many of them as fit in `room` characters of JSON. */
export function describeWithin(room: number, found: Placed[]): z.infer<typeof writtenWords>[] {
  const described = found.map(({ words, message, tag, component, prop }) => ({
    ...startOf(words),
    text: words.value.slice(0, MOST_TEXT_CHARACTERS),
    kind: kindOf(words, !!message),
    tag,
    component,
    prop,
    ...message,
  }));
  return described.filter((each) => (room -= JSON.stringify(each).length + 1) >= 0);
}
