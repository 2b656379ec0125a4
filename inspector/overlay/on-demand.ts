// What a page loads only once the person asks for it, in one piece.

import type { Child } from './dom.ts';
import { choiceSection } from './panel/choice.ts';
import { componentsSection } from './panel/components.ts';
import { editSection } from './panel/edit.ts';
import { noteSection } from './panel/note.ts';
import type { Pinned } from './panel/pinned.ts';
import { copySection, sourceSection } from './panel/source.ts';

export { Outline } from './outline.ts';
export { findWords, wordsOf } from './words.ts';

export const SECTIONS: ((pinned: Pinned) => Child)[] = [
  choiceSection,
  sourceSection,
  editSection,
  componentsSection,
  noteSection,
  copySection,
];
