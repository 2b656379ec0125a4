import type { WrittenText } from '../../shared-loc/browser/text.ts';
import { positionsIn } from '../../shared-loc/positions.ts';
import { snippetAround } from '../describe.ts';
import { hashOf } from '../document.ts';
import type { Match } from './locate.ts';

const KINDS = {
  content: 'text',
  attribute: 'attribute',
  literal: 'string',
  data: 'string',
} as const;

export function describeWords({ words, message }: Match): WrittenText {
  const { flow, start, end, value, form } = words;
  const { code } = flow;
  const written = code.slice(start, end);
  const position = positionsIn(code)(start + (/^[ \t]*/.exec(written)?.[0].length ?? 0));
  // A file with no tags is data, of which a page may read only what it shows.
  const snippet =
    flow.tags.size > 0
      ? snippetAround(code, words)
      : {
          snippet: written,
          snippetLine: position.line,
          snippetMark: [0, written.length] as [number, number],
        };
  return {
    loc: { file: flow.source.file, ...position },
    value,
    kind: message ? 'message' : KINDS[form],
    key: message?.key,
    language: message?.language,
    ...snippet,
    hash: hashOf(code),
  };
}
