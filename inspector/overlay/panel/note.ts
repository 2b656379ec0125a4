import { encode } from '../../../shared-loc/browser/encode.ts';
import { pageUrl, reportElement } from '../../agent/report.ts';
import { post, reasonOf } from '../../server.ts';
import { h, section, showLocation, type Child } from '../dom.ts';
import type { Pinned } from './pinned.ts';

export function noteSection({ overlay, element, loc, exact, signal }: Pinned): Child {
  const { settings, notes } = overlay;
  const input = h('textarea.grow', {
    rows: 2,
    required: true,
    placeholder: 'What should change?',
    'aria-label': 'Note for an agent',
  });
  async function onsubmit(event: Event): Promise<void> {
    event.preventDefault();
    try {
      const context = {
        url: pageUrl(),
        element: await reportElement(element, settings),
      };
      await post(settings, 'note', {
        text: input.value,
        loc: loc ? encode(loc) : undefined,
        exact,
        context,
      });
      input.value = '';
    } catch (error) {
      overlay.say(reasonOf(error), true);
    }
  }
  const list = notes.view(
    signal,
    (note) => String(note.loc && showLocation(note.loc)) === String(loc && showLocation(loc)),
  );
  return section(
    'Note for an agent',
    h('form.row', { onsubmit }, input, h('button', {}, 'Add note')),
    list,
  );
}
