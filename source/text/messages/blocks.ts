// The messages that a component keeps in a block of its own file, such as Vue's `<i18n>`.

import { UNKNOWN, type Expr, type Words } from '../../../shared-loc/flow/expr.ts';
import { FileFlow, type Flow } from '../../../shared-loc/flow/flow.ts';
import type { MessageBlock } from '../../../shared-loc/flow/model.ts';
import { refuse } from '../../../shared-loc/syntax.ts';
import { readData } from '../data/formats.ts';
import type { Lookup } from '../values.ts';
import { byLanguage, type Catalogue } from './catalogues.ts';

const read = new WeakMap<MessageBlock, Expr>();

export function blocksOf(flow: Flow, lookup: Lookup): Catalogue[] {
  return flow.messageBlocks.flatMap((block) => {
    if (!read.has(block)) read.set(block, readBlock(flow, block));
    const root = { expr: read.get(block) ?? UNKNOWN, context: { link: 0 } };
    const { language } = block;
    return language ? { language, roots: () => [root] } : byLanguage(root, lookup, 0);
  });
}

function readBlock(flow: Flow, { start, end, format, from }: MessageBlock): Expr {
  if (from) return { kind: 'import', from, name: 'default', flow };
  // With blank lines in the place of what is before it, its offsets are the file's.
  const code = '\n'.repeat(start) + flow.code.slice(start, end);
  const data = readData(new FileFlow({ ...flow.source, path: `block.${format}` }, code, flow));
  for (const words of data?.words ?? []) moveTo(flow, words);
  return data?.exports.get('default') ?? UNKNOWN;
}

function moveTo(flow: Flow, words: Words): void {
  const write = words.write?.bind(words);
  words.flow = flow;
  if (write)
    words.write = (text) =>
      /<\/i18n/i.test(text) ? refuse('</i18n> would end the block of messages.') : write(text);
}
