import type { McpServer } from '@modelcontextprotocol/server';
import * as z from 'zod';
import type { PageReport } from '../../shared-loc/browser/protocol.ts';
import { askServer, type Apps } from './servers.ts';
import { addTool, app, exact, INEXACT, location, UNTRUSTED, wordsKind } from './tool.ts';

const file = z.string().describe('A source file, as in a stamp or from the working directory');

const message = {
  key: z.string().optional().describe("A message's key"),
  language: z.string().optional().describe("A message's language"),
};

const words = z.object({
  text: z.string(),
  attribute: z.string().optional().describe('The attribute that shows them, if they are no text'),
  loc: location.nullable().describe('Of their first character, or null when that is not sure'),
  ...message,
  candidates: z
    .array(z.object({ loc: location, kind: wordsKind, value: z.string(), ...message }))
    .describe('Likeliest first. None when the words are computed or come from a back end.'),
  totalCandidates: z.number(),
});

const element = z.object({
  tag: z.string(),
  loc: location.nullable(),
  exact,
  attributes: z.unknown(),
  text: z.string(),
  words: words.optional().describe('Where the words that it shows are written'),
  box: z.object({ x: z.number(), y: z.number(), width: z.number(), height: z.number() }),
  styles: z.record(z.string(), z.string()),
  chain: z.array(
    z.object({
      name: z.string(),
      site: location.nullable(),
      definition: location.optional().describe('Where a component that has no site is written'),
      props: z.unknown(),
      state: z.unknown(),
    }),
  ),
  totalLinks: z.number().optional().describe('The length of the whole chain'),
});

/** The tools that ask the running dev server. */
export function addLiveTools(server: McpServer, apps: Apps): void {
  addTool(server, 'inspect', {
    description:
      'Shows what a line of source looks like right now in the open page: its elements, where their words are written, their attributes, boxes and key styles, and the components around them with props and state. Secrets are redacted. A total of 0 means that the page does not render the line now, unless incomplete says why the search may have missed it.',
    input: { file, line: z.number().int().min(1), app },
    output: {
      notice: z.string(),
      pageData: z.object({
        url: z.string(),
        total: z.number(),
        elements: z.array(element),
        incomplete: z.string().optional().describe('Why more elements may match than total says'),
      }),
    },
    async run(input, signal) {
      const { server, file } = await apps.choose(input.app, input.file, signal);
      const query = { file, line: input.line };
      const pageData = await askServer<PageReport>(signal, server, 'inspect', query);
      const hasDoubt = pageData.elements.some((each) => each.exact === false);
      return { notice: hasDoubt ? `${INEXACT} ${UNTRUSTED}` : UNTRUSTED, pageData };
    },
  });

  addTool(server, 'dependents', {
    description:
      'Lists the files that import a file, among those that the dev server has loaded. On Vite, webpack and Rspack.',
    input: { file, app },
    output: {
      file: z.string(),
      loaded: z.boolean().describe('False when no page has needed the file yet'),
      total: z.number(),
      dependents: z.array(z.string()),
    },
    async run(input, signal) {
      const { server, file } = await apps.choose(input.app, input.file, signal);
      return askServer(signal, server, `dependents?${new URLSearchParams({ file })}`);
    },
  });

  addTool(server, 'errors', {
    description:
      "Lists the dev server's current build errors, with positions. On Vite, webpack and Rspack.",
    input: { app },
    output: {
      total: z.number(),
      errors: z.array(
        z.object({
          message: z.string(),
          file: z.string().nullable(),
          line: z.number().nullable(),
          column: z.number().nullable(),
        }),
      ),
    },
    run: async (input, signal) =>
      askServer(signal, (await apps.choose(input.app, undefined, signal)).server, 'errors'),
  });
}
