import type { McpServer } from '@modelcontextprotocol/server';
import * as z from 'zod';
import { decode } from '../../shared-loc/browser/decode.ts';
import { encode } from '../../shared-loc/browser/encode.ts';
import { isId } from '../../shared-loc/ids.ts';
import { describeTag } from '../../source/describe.ts';
import { onlyLocation } from '../../source/manifest/live-index.ts';
import type { Project } from '../../source/project.ts';
import type { Apps } from './servers.ts';
import { readSource, type Source } from './source-scan.ts';
import { addTool, app, describeError, location } from './tool.ts';

/** It reads the saved files, and needs no dev server. */
export function addResolveTool(server: McpServer, apps: Apps): void {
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
}
