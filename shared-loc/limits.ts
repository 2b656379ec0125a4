import { LocstampError } from './browser/error.ts';
import { positionsIn } from './positions.ts';
import { Unreadable, type Tag } from './tag.ts';

// Far above what people write. Past them, parsers run out of memory or of stack.
export const MOST_CHARACTERS = 5_000_000;
export const MOST_NESTED_TAGS = 500;

const REMEDY = 'Split it up, or list the file in "exclude".';

/** Runs a reader within the limits, so that every way of failing to read is an `Unreadable`. */
export function readWithinLimits<T extends Tag>(code: string, read: () => T[]): T[] {
  checkText(code);
  let tags: T[];
  try {
    tags = read();
  } catch (error) {
    throw error instanceof Unreadable || error instanceof LocstampError ? error : explain(error);
  }
  const tooDeep = tags.length > MOST_NESTED_TAGS ? findTooDeep(tags) : undefined;
  if (!tooDeep) return tags;
  const cause = `tags nest more than ${MOST_NESTED_TAGS} deep here. ${REMEDY}`;
  throw new Unreadable(cause, positionsIn(code)(tooDeep.start));
}

/** Parsers have faults of their own on half-typed text, and the host is the one to report those. */
function explain(error: unknown): Unreadable {
  if ((error as Error | undefined)?.name === 'RangeError')
    return new Unreadable(`its code nests too deeply for the parser. ${REMEDY}`);
  const [fault] = String(error).split('\n');
  return new Unreadable(`the parser failed (${fault}). Look for unfinished syntax.`);
}

function checkText(code: string): void {
  if (code.length > MOST_CHARACTERS) {
    throw new Unreadable(
      `it has more than ${MOST_CHARACTERS.toLocaleString('en')} characters. ${REMEDY}`,
    );
  }
  // Read as UTF-8, UTF-16 has a broken byte-order mark, or a NUL beside each ASCII character.
  if (/^(?:\uFFFD\uFFFD|[^]?\0[^\0]\0)/.test(code)) {
    throw new Unreadable('it seems to be saved as UTF-16. Save it as UTF-8.');
  }
}

function findTooDeep(tags: Tag[]): Tag | undefined {
  const open: Tag[] = [];
  return tags.find((tag) => {
    while (open.length > 0 && open.at(-1) !== tag.parent) open.pop();
    return open.push(tag) > MOST_NESTED_TAGS;
  });
}
