import type { McpServer } from '@modelcontextprotocol/server';
import * as z from 'zod';
import { decode } from '../../shared-loc/browser/decode.ts';
import { encode } from '../../shared-loc/browser/encode.ts';
import { isId } from '../../shared-loc/ids.ts';
import { describeTag } from '../../source/describe.ts';
import { MOST_TEXT_CHARACTERS } from '../../source/manifest/entries.ts';
import { onlyLocation } from '../../source/manifest/live-index.ts';
import type { Project } from '../../source/project.ts';
import type { Apps } from './servers.ts';
import { readSource, withWholeTexts, type Source } from './source-scan.ts';
import { addTool, app, describeError, location } from './tool.ts';

const MOST_UNREADABLE = 10;

/** The tools that read the saved files, and need no dev server. */
export function addSourceTools(server: McpServer, apps: Apps): void {
  addTool(server, 'resolve', {
    description:
      'Turns stamps (data-loc values, or opaque IDs) into their tag, component and source snippet.',
    input: {
      locs: z
        .array(z.string().max(2000))
        .min(1)
        .max(25)
        .describe('Values such as "src/App.tsx:14:3"'),
      app,
    },
    output: {
      root: z.string(),
      results: z.array(
        z
          .object({
            value: z.string(),
            loc: location,
            tag: z.string(),
            component: z.string().nullable(),
            snippet: z.string(),
            snippetLine: z.number(),
            error: z.string(),
          })
          .partial()
          .required({ value: true }),
      ),
    },
    async run({ locs, app }, signal) {
      // IDs name no file, so those of one call all lead to one project.
      let source: Source | undefined;
      const stampOf = async (id: string, project: Project) => {
        source ??= await readSource(project, signal);
        const matches = source.files.flatMap(({ tags }) => tags.filter((tag) => tag.id === id));
        return encode(onlyLocation(id, matches, `the source under ${project.root}`));
      };
      const results = [];
      let root = '';
      for (const value of locs) {
        try {
          const decoded = decode(value);
          const { project, file } = await apps.choose(app, decoded?.file, signal);
          const stamp = decoded
            ? encode({ ...decoded, file })
            : isId(value)
              ? await stampOf(value, project)
              : value;
          const { document, tag } = project.findTag(stamp);
          const { loc, name, component, snippet, snippetLine } = describeTag(document, tag);
          root = project.root;
          results.push({ value, loc, tag: name, component, snippet, snippetLine });
        } catch (error) {
          signal.throwIfAborted();
          results.push({ value, error: describeError(error) });
        }
      }
      return { root: root || apps.folder, results };
    },
  });

  const part = (what: string) => z.string().optional().describe(`Part of ${what}, in any case`);
  addTool(server, 'search', {
    description:
      "Finds tags and components in the project's JSX, Vue, Svelte and Angular source. All given filters must match.",
    input: {
      file: part("the file's path"),
      component: part("the enclosing component's name"),
      tag: z.string().optional().describe("The tag's whole name, in any case"),
      text: part("the tag's static text"),
      limit: z.number().int().min(1).max(200).default(50),
      offset: z.number().int().min(0).default(0),
      app,
    },
    output: {
      root: z.string(),
      total: z.number(),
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
    },
    async run({ limit, offset, app, ...wanted }, signal) {
      const { project } = await apps.choose(app, undefined, signal).catch((error: unknown) => {
        // With several apps running and none named, paths are from the agent's own folder.
        if (app) throw error;
        return { project: apps.project(apps.folder) };
      });
      const { files, failures } = await readSource(project, signal);
      const has = (value: string | null, piece = '') =>
        (value ?? '').toLowerCase().includes(piece.toLowerCase());
      const inFiles = files.filter(({ source }) => has(source.file, wanted.file));
      const tags = inFiles
        .flatMap((each) => (wanted.text ? withWholeTexts(each) : each.tags))
        .filter(
          ({ name, component, text }) =>
            has(component, wanted.component) &&
            has(text, wanted.text) &&
            name.toLowerCase() === (wanted.tag ?? name).toLowerCase(),
        );
      const components =
        wanted.tag || wanted.text
          ? []
          : inFiles
              .flatMap((each) => each.componentEntries)
              .filter(({ name }) => has(name, wanted.component));
      return {
        root: project.root,
        total: tags.length,
        tags: tags
          .slice(offset, offset + limit)
          .map(({ id, file, line, column, name, component, text }) => ({
            id,
            file,
            line,
            column,
            name,
            component,
            text: text && text.slice(0, MOST_TEXT_CHARACTERS),
          })),
        totalComponents: components.length,
        components: components.slice(offset, offset + limit),
        totalUnreadable: failures.length,
        unreadable: failures.slice(0, MOST_UNREADABLE).map(({ message }) => message),
      };
    },
  });
}
