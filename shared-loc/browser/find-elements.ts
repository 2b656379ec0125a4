import { decode } from './decode.ts';
import { LocstampError } from './error.ts';
import { ownLocation, type LocateOptions } from './locate.ts';

/** A file, a line in it or one exact tag. As a string: `file`, `file:line` or a stamp's value. */
export type Query = string | { file: string; line?: number; column?: number };

export interface FindOptions extends LocateOptions {
  /** Where to look. @default document */
  within?: ParentNode;
}

/** The elements that a file or line rendered, in document order, open shadow roots included. */
export function findElements(query: Query, options?: FindOptions): Element[] {
  const { file, line, column } = typeof query === 'string' ? parseQuery(query) : (query ?? {});
  if (typeof file !== 'string') {
    throw new LocstampError('BAD_ARGUMENT', 'findElements needs a file, or { file, line }.');
  }
  const files = [file, file.replaceAll('\\', '/').replace(/^\.\//, '')];
  return [...allElements(options?.within ?? document)].filter((element) => {
    const loc = ownLocation(element, options);
    return (
      loc &&
      files.includes(loc.file) &&
      loc.line === (line ?? loc.line) &&
      loc.column === (column ?? loc.column)
    );
  });
}

function parseQuery(text: string): Exclude<Query, string> {
  const loc = decode(text);
  if (!loc) return { file: text };
  // `decode` fills in column 1, where `file:line` asks for the whole line.
  return /\.\w+:\d+$/.test(text) ? { file: loc.file, line: loc.line } : loc;
}

export function* allElements(root: ParentNode): Generator<Element> {
  const { shadowRoot } = root as Element;
  if (shadowRoot) yield* allElements(shadowRoot);
  for (const element of root.querySelectorAll('*')) {
    yield element;
    if (element.shadowRoot) yield* allElements(element.shadowRoot);
  }
}
