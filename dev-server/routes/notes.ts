import { LocstampError } from '../../shared-loc/browser/error.ts';
import {
  contextSize,
  MOST_CONTEXT_CHARACTERS,
  MOST_NOTE_CHARACTERS,
  MOST_NOTE_ELEMENTS,
} from '../../shared-loc/browser/note-limits.ts';
import { isRecord, requireText } from '../../shared-loc/check-options.ts';
import type { Project } from '../../source/project.ts';
import { summarise, type NoteElement } from '../agents/notes.ts';
import { requireList } from '../http.ts';
import type { Routes } from './route.ts';

export const noteRoutes: Routes = {
  notes: { method: 'GET', local: true, handle: ({ service }) => service.noteFeed.current() },

  note: {
    method: 'POST',
    local: true,
    handle({ input, service: { project, noteFeed } }) {
      const text = requireText(input, 'text');
      const first = toElement(input, project);
      const listed =
        input.others === undefined ? [] : requireList(input, 'others', MOST_NOTE_ELEMENTS - 1);
      const others = listed.map((each) => toElement(each, project));
      if (
        text.length > MOST_NOTE_CHARACTERS ||
        contextSize([first, ...others]) > MOST_CONTEXT_CHARACTERS
      ) {
        throw new LocstampError(
          'TOO_LARGE',
          `A note can have ${MOST_NOTE_CHARACTERS} characters, and its context ${MOST_CONTEXT_CHARACTERS}. Shorten it.`,
        );
      }
      const note = noteFeed.store.create({
        text,
        app: noteFeed.app,
        ...first,
        ...(others.length > 0 && { others }),
      });
      noteFeed.publish();
      return summarise(note);
    },
  },
};

function toElement(input: unknown, project: Project): NoteElement {
  if (!isRecord(input))
    throw new LocstampError('BAD_ARGUMENT', 'Each of "others" must be { loc, exact, context }.');
  const loc = input.loc === undefined ? null : project.locate(requireText(input, 'loc'));
  // An agent will open this file, so it passes the same gate as any other.
  if (loc) loc.file = project.sourceFile(loc.file).file;
  const { exact, context = null } = input;
  if (exact !== undefined && typeof exact !== 'boolean')
    throw new LocstampError('BAD_ARGUMENT', '"exact" must be true or false, or left out.');
  return { loc, exact, context };
}
