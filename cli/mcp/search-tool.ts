import type { McpServer } from '@modelcontextprotocol/server';
import * as z from 'zod';
import { MOST_TEXT_CHARACTERS, type TagEntry } from '../../source/manifest/entries.ts';
import type { IndexedFile } from '../../source/manifest/live-index.ts';
import type { Apps } from './servers.ts';
import { readSource, withWholeTexts } from './source-scan.ts';
import { addTool, app, location, MOST_RESULT_CHARACTERS } from './tool.ts';
import { describeWithin, findWords, writtenWords } from './word-search.ts';

const MOST_UNREADABLE = 10;
const CUT_SHORT = 'Not all the words of this page fit the result. Ask with a lower limit.';

type Filters = Partial<Record<'file' | 'component' | 'tag' | 'text', string>>;

const part = (what: string) => z.string().optional().describe(`Part of ${what}, in any case`);

const input = {
  file: part("the file's path"),
  component: part("the enclosing component's name"),
  tag: z.string().optional().describe("The tag's whole name, in any case"),
  text: z
    .string()
    .optional()
    .describe(
      "Part of a tag's static text or of any one string, in any case. Leave out what the app fills in, such as names and numbers.",
    ),
  limit: z.number().int().min(1).max(200).default(50),
  offset: z.number().int().min(0).default(0),
  app,
};

const output = {
  root: z.string(),
  totalWords: z.number(),
  words: z
    .array(writtenWords)
    .describe(
      'The strings that have text in them, each at its first character. Whole matches first.',
    ),
  total: z.number().describe('Of tags'),
  tags: z.array(
    location.extend({
      id: z.string(),
      name: z.string(),
      component: z.string().nullable(),
      text: z.string().nullable().describe('The start of its static text'),
    }),
  ),
  totalComponents: z.number(),
  components: z.array(location.extend({ name: z.string(), selector: z.string().nullable() })),
  totalUnreadable: z.number(),
  unreadable: z.array(z.string()),
  incomplete: z.string().optional().describe('Why words has fewer than limit and totalWords allow'),
};

/** It reads the saved files, and needs no dev server. */
export function addSearchTool(server: McpServer, apps: Apps): void {
  addTool(server, 'search', {
    description:
      "Finds tags and components in the project's JSX, Vue, Svelte, Angular, Astro and Lit source. With text, it also finds where words are written: in tags, props, constants, imported data and message catalogues. All given filters must match.",
    input,
    output,
    async run({ limit, offset, app, ...wanted }, signal) {
      const { project } = await apps.choose(app, undefined, signal).catch((error: unknown) => {
        // With several apps running and none named, paths are from the agent's own folder.
        if (app) throw error;
        return { project: apps.project(apps.folder) };
      });
      const { files, failures } = await readSource(project, signal);
      const inText = wanted.text?.trim()
        ? await findWords(project, files, wanted.text, signal)
        : undefined;
      const words = inText?.found.filter((each) => matches(each, each.tag, wanted)) ?? [];
      const [tags, components] = [findTags(files, wanted), findComponents(files, wanted)];
      const unreadable = [...failures, ...(inText?.failures ?? [])];
      const page = <T>(all: T[]) => all.slice(offset, offset + limit);
      const rest = {
        total: tags.length,
        tags: page(tags).map(describeTag),
        totalComponents: components.length,
        components: page(components),
        totalUnreadable: unreadable.length,
        unreadable: unreadable.slice(0, MOST_UNREADABLE).map(({ message }) => message),
      };
      const head = { root: project.root, totalWords: words.length };
      const used = JSON.stringify({ ...head, words: [], ...rest, incomplete: CUT_SHORT }).length;
      const shown = describeWithin(MOST_RESULT_CHARACTERS - used, page(words));
      const isCut = shown.length < page(words).length;
      return { ...head, words: shown, ...rest, ...(isCut && { incomplete: CUT_SHORT }) };
    },
  });
}

function has(value: string | null, piece = ''): boolean {
  return (value ?? '').toLowerCase().includes(piece.toLowerCase());
}

function matches(
  { file, component }: Pick<TagEntry, 'file' | 'component'>,
  tag: string | null,
  wanted: Filters,
): boolean {
  return (
    has(file, wanted.file) &&
    has(component, wanted.component) &&
    tag?.toLowerCase() === (wanted.tag ?? tag)?.toLowerCase()
  );
}

function findTags(files: IndexedFile[], wanted: Filters): TagEntry[] {
  return files
    .filter(({ source }) => has(source.file, wanted.file))
    .flatMap((each) => (wanted.text ? withWholeTexts(each) : each.tags))
    .filter((tag) => matches(tag, tag.name, wanted) && has(tag.text, wanted.text));
}

function findComponents(files: IndexedFile[], wanted: Filters) {
  if (wanted.tag || wanted.text) return [];
  return files
    .flatMap((each) => each.componentEntries)
    .filter(({ file, name }) => has(file, wanted.file) && has(name, wanted.component));
}

function describeTag({ id, file, line, column, name, component, text }: TagEntry) {
  return {
    id,
    file,
    line,
    column,
    name,
    component,
    text: text && text.slice(0, MOST_TEXT_CHARACTERS),
  };
}
