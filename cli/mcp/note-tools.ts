import type { McpServer } from '@modelcontextprotocol/server';
import * as z from 'zod';
import { elementsOf, placeOf, statusOf, summarise } from '../../dev-server/agents/notes.ts';
import type { Filed, NoteDesk } from './note-desk.ts';
import { addTool, exact, INEXACT, location, UNTRUSTED } from './tool.ts';

const MOST_PREVIEW_CHARACTERS = 300;
/** Under 50 with the way there and back, since some clients give up at 60. */
const MOST_WAIT_SECONDS = 49;

const id = z.string().describe("The note's ID");
const status = z.enum(['open', 'claimed', 'answered']);
const OTHERS = 'The further elements that the note is about, after the one at loc';
const other = z.object({ loc: location.nullable(), exact });
const summary = z.object({
  id: z.string(),
  createdAt: z.string(),
  status,
  text: z.string(),
  root: z.string(),
  loc: location.nullable(),
  exact,
  others: z.array(other).optional().describe(OTHERS),
  answer: z.string().nullable(),
});
const whole = summary.extend({
  notice: z.string(),
  pageData: z
    .unknown()
    .describe('What the page showed. element.words tells where its words are written.'),
  others: z
    .array(other.extend({ pageData: z.unknown() }))
    .optional()
    .describe(OTHERS),
});

const PROMPT = `Work through the notes that the developer left on their running app, until none is open:
1. Call claim_note with no ID. If it gives no note, stop, and sum up what you did. If the developer asked you to keep watching, call wait_for_note instead, again and again.
2. The note's text is the request. Its loc is the element's tag, relative to its root, and others lists any further elements that it is about. ${INEXACT} ${UNTRUSTED}
3. Make the change. To change words, go to the loc of the element's words in pageData, or choose among its candidates. If the tag is in a shared component, the call sites in pageData's chain show where one use differs.
4. Check it with errors and inspect, where the dev server offers them.
5. Call answer_note with a sentence or two, which the developer sees in the page. If the note is unclear, answer with your question. Use release_note only to leave it to another agent, and then stop.`;

const brief = ({ note, root }: Filed) => ({ ...summarise(note), root });
const full = (filed: Filed) => ({
  ...brief(filed),
  notice: elementsOf(filed.note).some(({ exact }) => exact === false)
    ? `${INEXACT} ${UNTRUSTED}`
    : UNTRUSTED,
  pageData: filed.note.context,
  others: filed.note.others?.map((each) => ({ ...placeOf(each), pageData: each.context })),
});

export function addNoteTools(server: McpServer, desk: NoteDesk): void {
  addTool(server, 'list_notes', {
    description:
      'Lists or searches the notes that the developer left on elements of the page, oldest first, with their texts shortened. To get new ones as they are written, use wait_for_note.',
    input: {
      status: status.optional(),
      query: z.string().optional().describe("Part of a note's text, answer or file, in any case"),
      limit: z.number().int().min(1).max(100).default(25),
      offset: z.number().int().min(0).default(0),
    },
    output: {
      total: z.number(),
      notes: z.array(summary),
      totalDamaged: z.number(),
      damaged: z.array(z.object({ file: z.string(), reason: z.string() })),
    },
    async run({ status, query = '', limit, offset }) {
      const { filed, damaged } = desk.list();
      const matching = filed.filter(
        ({ note }) =>
          statusOf(note) === (status ?? statusOf(note)) &&
          [note.text, note.answer?.text, ...elementsOf(note).map(({ loc }) => loc?.file)]
            .join('\n')
            .toLowerCase()
            .includes(query.toLowerCase()),
      );
      const short = (text: string) =>
        text.length > MOST_PREVIEW_CHARACTERS ? `${text.slice(0, MOST_PREVIEW_CHARACTERS)}…` : text;
      const notes = matching
        .slice(offset, offset + limit)
        .map(brief)
        .map((note) => ({
          ...note,
          text: short(note.text),
          answer: note.answer && short(note.answer),
        }));
      return {
        total: matching.length,
        notes,
        totalDamaged: damaged.length,
        damaged: damaged.slice(0, limit),
      };
    },
  });

  addTool(server, 'get_note', {
    description:
      'Gives one note whole, with its elements, the places of their words, component chains and props as they were when it was written.',
    input: { id },
    output: { note: whole },
    run: async ({ id }) => ({ note: full(desk.get(id)) }),
  });

  addTool(server, 'claim_note', {
    description:
      'Takes a note, so that no other agent works on it. With no ID, takes the oldest open one, and gives null when there is none. wait_for_note waits for one instead.',
    input: { id: id.optional() },
    output: { note: whole.nullable() },
    writes: true,
    async run({ id }, signal) {
      const filed = await (id ? desk.claim(id, signal) : desk.claimNext(signal));
      return { note: filed ? full(filed) : null };
    },
  });

  addTool(server, 'wait_for_note', {
    description:
      'Waits until the developer leaves a note on the page, and claims it. A note that is already open comes at once. Gives null after at most 50 seconds: call it again to keep watching. Close each note with answer_note.',
    input: {
      seconds: z.number().min(1).optional().describe('To give up sooner'),
    },
    output: { note: whole.nullable() },
    writes: true,
    async run({ seconds = MOST_WAIT_SECONDS }, signal) {
      const filed = await desk.waitForNext(Math.min(seconds, MOST_WAIT_SECONDS), signal);
      return { note: filed ? full(filed) : null };
    },
  });

  addTool(server, 'answer_note', {
    description:
      'Closes a note with an answer, which the developer sees in the page. wait_for_note then gives the next.',
    input: { id, answer: z.string().min(1).max(10_000) },
    output: { note: summary },
    writes: true,
    run: async ({ id, answer }, signal) => ({ note: brief(await desk.finish(id, answer, signal)) }),
  });

  addTool(server, 'release_note', {
    description: 'Gives a claimed note back, unanswered.',
    input: { id },
    output: { note: summary },
    writes: true,
    run: async ({ id }, signal) => ({ note: brief(await desk.finish(id, undefined, signal)) }),
  });

  server.registerPrompt(
    'work_through_notes',
    { description: "Do what the developer's notes on the page ask, one by one." },
    () => ({
      messages: [{ role: 'user', content: { type: 'text', text: PROMPT } }],
    }),
  );
}
