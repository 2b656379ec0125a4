import { button, section, showLocation, type Child } from '../dom.ts';
import type { Pinned } from './pinned.ts';

export function choiceSection({ words, choose }: Pinned): Child {
  if (!words || words.places.written || words.places.candidates.length === 0) return undefined;
  return section(
    'Possible places',
    words.places.candidates.map((each) =>
      button(showLocation(each.loc), () => choose(each), { className: 'link mono' }),
    ),
  );
}
