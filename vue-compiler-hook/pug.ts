import { createRequire } from 'node:module';
import { isDomName } from '../shared-loc/dom-names.ts';
import { resolveFrom } from '../shared-loc/load.ts';
import { originIn, type Origin } from '../shared-loc/origin.ts';
import { lineStarts } from '../shared-loc/positions.ts';
import type { Range, Tag } from '../shared-loc/tag.ts';

interface Token {
  type: string;
  val?: string;
  loc: { start: { line: number; column: number } };
}

/** With only these, Pug writes each tag once and in order. */
const STATIC_TOKENS = new Set(
  (
    'tag id class start-attributes attribute end-attributes &attributes slash : dot text comment ' +
    'start-pipeless-text end-pipeless-text start-pug-interpolation end-pug-interpolation ' +
    'newline indent outdent eos'
  ).split(' '),
);

/** After these, `.card` or `#app` belongs to the tag before; elsewhere it is a `div`. */
const INSIDE_TAG = new Set(['tag', 'id', 'class', 'end-attributes', '&attributes']);

/**
 * Pairs the tags of the generated HTML with the tags of the Pug in `block`. Pug has no `<`, so a
 * stamp points at the tag's first character. Gives `undefined` unless they pair up exactly.
 */
export function pugOrigin(
  saved: string,
  block: Range,
  tags: Tag[],
  path: string,
): Origin | undefined {
  const written = writtenTags(saved.slice(block.start, block.end), path);
  if (written?.length !== tags.length) return undefined;
  const offsets = new Map<Tag, number>();
  for (const [index, tag] of tags.entries()) {
    const partner = written[index];
    if (partner?.name !== tag.name) return undefined;
    offsets.set(tag, block.start + partner.offset);
  }
  return originIn(saved, (tag) => offsets.get(tag));
}

/** The tags of Pug as written. They have a name and a place, and nothing more that we can read. */
export function readPugTags(saved: string, block: Range, path: string): Tag[] {
  return (writtenTags(saved.slice(block.start, block.end), path) ?? []).map(({ name, offset }) => {
    const start = block.start + offset;
    const end = start + (/^[\w.#-]*/.exec(saved.slice(start, block.end))?.[0].length ?? 0);
    return {
      name,
      kind: isDomName(name) && /^[a-z]/.test(name) ? 'element' : 'other',
      start,
      end,
      insertAt: end,
      attributes: [],
    };
  });
}

function writtenTags(pug: string, path: string): { name: string; offset: number }[] | undefined {
  const starts = lineStarts(pug);
  const lines = starts.map((start, index) => pug.slice(start, starts[index + 1]).trimEnd());
  // Vue removes the block's common indentation before Pug sees it.
  const indent = lines.reduce(
    (least, line) => (line ? Math.min(least, line.search(/\S/)) : least),
    Infinity,
  );
  const tokens = lex(lines.map((line) => line.slice(indent)).join('\n'), path);
  if (!tokens?.every(({ type }) => STATIC_TOKENS.has(type))) return undefined;

  const found = [];
  for (const [index, { type, val = '', loc }] of tokens.entries()) {
    const implied =
      (type === 'class' || type === 'id') && !INSIDE_TAG.has(tokens[index - 1]?.type ?? '');
    if (type !== 'tag' && !implied) continue;
    const offset = (starts[loc.start.line - 1] ?? 0) + indent + loc.start.column - 1;
    if (!pug.startsWith(val, implied ? offset + 1 : offset)) return undefined;
    found.push({ name: implied ? 'div' : val, offset });
  }
  return found;
}

/** The lexer is a dependency of the project's own Pug. */
function lex(pug: string, path: string): Token[] | undefined {
  const pugPath = resolveFrom(path, 'pug') ?? resolveFrom(import.meta.url, 'pug');
  try {
    return pugPath
      ? (createRequire(pugPath)('pug-lexer') as (text: string) => Token[])(pug)
      : undefined;
  } catch {
    return undefined;
  }
}
