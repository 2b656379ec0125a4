import { LocstampError } from '../../shared-loc/browser/error.ts';
import { requireText } from '../../shared-loc/check-options.ts';
import { hashOf } from '../../source/document.ts';
import { editTag, undoEdit } from '../../source/edit/edit.ts';
import type { Routes } from './route.ts';

const MOST_UNDOS = 50;

export const editRoutes: Routes = {
  edit: {
    method: 'POST',
    local: true,
    writes: true,
    async handle({ input, service: { project, edits } }) {
      const edited = await editTag(project, input);
      if (edited.hash !== input.hash && edits.push(edited) > MOST_UNDOS) edits.shift();
      return { hash: edited.hash };
    },
  },

  undo: {
    method: 'POST',
    local: true,
    writes: true,
    async handle({ input, service: { edits } }) {
      const hash = requireText(input, 'hash');
      const edited = edits.findLast((each) => each.hash === hash);
      if (!edited)
        throw new LocstampError(
          'NOT_FOUND',
          'This server remembers no edit with that hash. Undo it in your editor.',
        );
      await undoEdit(edited);
      edits.splice(edits.indexOf(edited), 1);
      return { hash: hashOf(edited.before) };
    },
  },
};
