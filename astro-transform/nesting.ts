import { isVoidName } from '../shared-loc/dom-names.ts';
import { positionsIn } from '../shared-loc/positions.ts';
import { Unreadable } from '../shared-loc/tag.ts';

/** The native parser takes 3,000 levels. Some way past that it overflows its stack, and ends the process. */
const MOST_LEVELS = 2000;
const LEVEL = /<(?<opened>[a-z][\w.:-]*|(?=>))|(?<closing><\/|\/>|[)\]}])|[([{]/gi;

/** Throws for a text that nests too deeply. It counts strings and comments too, which spares a parse. */
export function checkNesting(code: string): void {
  let depth = 0;
  for (const { groups: { opened = '', closing } = {}, index } of code.matchAll(LEVEL)) {
    if (closing) depth = Math.max(depth - 1, 0);
    else if (!isVoidName(opened) && ++depth > MOST_LEVELS) {
      const cause =
        'it nests too deeply for the parser. Split it up, or list the file in "exclude".';
      throw new Unreadable(cause, positionsIn(code)(index));
    }
  }
}
