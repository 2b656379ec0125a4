import { h, section, type Child } from '../dom.ts';
import { attributeFields } from './edit-fields.ts';
import { undoButton } from './edit-save.ts';
import { textEdit } from './edit-text.ts';
import type { Pinned } from './pinned.ts';

export function editSection(pinned: Pinned): Child {
  const { source, overlay, exact, words, close } = pinned;
  if (!overlay.settings.edit || (!source && !words?.places.written)) return undefined;
  const { control, remark } = textEdit(pinned);
  return section(
    'Edit',
    h('div.row', {}, control, undoButton(overlay, close), remark),
    source && exact && attributeFields(source, pinned),
  );
}
