import type { Location } from '../../shared-loc/browser/location.ts';
import type { WrittenText } from '../../shared-loc/browser/text.ts';
import type { Words } from '../../shared-loc/flow/expr.ts';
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

export function kindOf({ form }: Words, isMessage: boolean): WrittenText['kind'] {
  return isMessage ? 'message' : KINDS[form];
}

export function startOf({ flow: { code, source }, start, end }: Words): Location {
  const indent = /^[ \t]*/.exec(code.slice(start, end))?.[0].length ?? 0;
  return { file: source.file, ...positionsIn(code)(start + indent) };
}

export function describeWords({ words, message }: Match): WrittenText {
  const { flow, start, end, value } = words;
  const { code } = flow;
  const written = code.slice(start, end);
  const loc = startOf(words);
  // A file with no tags is data, of which a page may read only what it shows.
  const snippet =
    flow.tags.size > 0
      ? snippetAround(code, words)
      : {
          snippet: written,
          snippetLine: loc.line,
          snippetMark: [0, written.length] as [number, number],
        };
  return {
    loc,
    value,
    kind: kindOf(words, !!message),
    key: message?.key,
    language: message?.language,
    ...snippet,
    hash: hashOf(code),
  };
}
