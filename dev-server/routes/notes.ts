import { LocstampError } from '../../shared-loc/browser/error.ts';
import { requireText } from '../../shared-loc/check-options.ts';
import { summarise } from '../agents/notes.ts';
import type { Routes } from './route.ts';

const MOST_NOTE_CHARACTERS = 10_000;
const MOST_CONTEXT_CHARACTERS = 50_000;

export const noteRoutes: Routes = {
  notes: { method: 'GET', local: true, handle: ({ service }) => service.noteFeed.current() },

  note: {
    method: 'POST',
    local: true,
    handle({ input, service: { project, noteFeed } }) {
      const text = requireText(input, 'text');
      const context = input.context ?? null;
      if (
        text.length > MOST_NOTE_CHARACTERS ||
        JSON.stringify(context).length > MOST_CONTEXT_CHARACTERS
      ) {
        throw new LocstampError(
          'TOO_LARGE',
          `A note can have ${MOST_NOTE_CHARACTERS} characters, and its context ${MOST_CONTEXT_CHARACTERS}. Shorten it.`,
        );
      }
      const loc = input.loc === undefined ? null : project.locate(requireText(input, 'loc'));
      // An agent will open this file, so it passes the same gate as any other.
      if (loc) loc.file = project.sourceFile(loc.file).file;
      const { exact } = input;
      if (exact !== undefined && typeof exact !== 'boolean')
        throw new LocstampError('BAD_ARGUMENT', '"exact" must be true or false, or left out.');
      const note = noteFeed.store.create({ text, app: noteFeed.app, loc, exact, context });
      noteFeed.publish();
      return summarise(note);
    },
  },
};
