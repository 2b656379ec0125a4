// Reads JavaScript, TypeScript and JSX into a flow, for every language that holds some.

import { UNKNOWN } from '../../shared-loc/flow/expr.ts';
import type { Flow, ScriptReader } from '../../shared-loc/flow/flow.ts';
import { child, children, type SyntaxNode } from '../../shared-loc/jsx/syntax.ts';
import { Unreadable, type Range } from '../../shared-loc/tag.ts';
import { parse, wholeTree } from '../../shared-loc/script/parse.ts';
import { Reader } from './reader.ts';

export const scriptReader: ScriptReader = {
  statements(flow, scope, range = { start: 0, end: flow.code.length }, lang) {
    const name = lang ? `block.${lang}` : flow.source.path;
    const { reader, tree } = open(flow, range, ['', ''], name, false);
    reader.statements(children(tree, 'body'), scope);
  },

  expression(flow, scope, range) {
    const found = openInMarkup(flow, range, ['(', '\n)']);
    return found ? found.reader.expression(found.node, scope) : UNKNOWN;
  },

  parameters(flow, scope, range, values) {
    const found = openInMarkup(flow, range, ['(', '\n) => 0']);
    for (const [index, each] of children(found?.node ?? { type: '' }, 'params').entries())
      found?.reader.bind(each, values(index), scope);
  },
};

function open(
  flow: Flow,
  { start, end }: Range,
  [before, after]: [string, string],
  name: string,
  inMarkup: boolean,
): { reader: Reader; tree: SyntaxNode } {
  const { tree, toOffset } = parse(before + flow.code.slice(start, end) + after, name, wholeTree);
  const inFile = (position: number) => toOffset(position) - before.length + start;
  return { reader: new Reader(flow, inFile, inMarkup), tree };
}

/** A template's expression can have syntax of the framework's own, which costs only that one. */
function openInMarkup(
  flow: Flow,
  range: Range,
  around: [string, string],
): { reader: Reader; node: SyntaxNode | undefined } | undefined {
  try {
    const { reader, tree } = open(flow, range, around, 'expression.ts', true);
    const [statement] = children(tree, 'body');
    return { reader, node: statement && child(statement, 'expression') };
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}
