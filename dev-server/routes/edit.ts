import { LocstampError } from '../../shared-loc/browser/error.ts';
import type { ClassPlaces } from '../../shared-loc/browser/text.ts';
import { requireText } from '../../shared-loc/check-options.ts';
import { hashOf } from '../../source/document.ts';
import { locateClasses } from '../../source/edit/classes.ts';
import { editTag, editWords, undoEdit } from '../../source/edit/edit.ts';
import type { Routes } from './route.ts';
import { toTextQuery } from './text.ts';

const MOST_UNDOS = 50;

export const editRoutes: Routes = {
  edit: {
    method: 'POST',
    local: true,
    writes: true,
    async handle({ input, service: { project, edits } }) {
      const edited = await ('written' in input ? editWords : editTag)(project, input);
      if (edited.hash !== input.hash && edits.push(edited) > MOST_UNDOS) edits.shift();
      return { hash: edited.hash };
    },
  },

  classes: {
    method: 'POST',
    local: true,
    writes: true,
    handle({ input, service: { project } }): ClassPlaces {
      const { strings, caller } = locateClasses(project, toTextQuery(input.query));
      const loc = caller?.link.site;
      return {
        strings: strings.map((words) => ({
          ...project.shownTexts.giveOut({ words }),
          isKey: !!words.key,
        })),
        caller: loc ? { loc, name: caller.tag.name, hash: hashOf(caller.tag.flow.code) } : null,
      };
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
