// Reads JavaScript, TypeScript and JSX into a flow, for every language that holds some.

import { UNKNOWN } from '../../shared-loc/flow/expr.ts';
import type { Flow, ScriptReader } from '../../shared-loc/flow/flow.ts';
import type { Script } from '../../shared-loc/flow/model.ts';
import { child, children, type SyntaxNode } from '../../shared-loc/jsx/syntax.ts';
import { lineStarts } from '../../shared-loc/positions.ts';
import { Unreadable } from '../../shared-loc/tag.ts';
import { parse, wholeTree, type Parsed } from '../../shared-loc/script/parse.ts';
import { Reader } from './reader.ts';

export const scriptReader: ScriptReader = {
  statements(flow, scope, range = { start: 0, end: flow.code.length }, lang) {
    const name = lang ? `block.${lang}` : flow.source.path;
    const { reader, tree } = open(flow, range, ['', ''], name, false);
    reader.statements(children(tree, 'body'), scope);
  },

  expression(flow, scope, range, lang) {
    const found = openInMarkup(flow, range, ['(', '\n)'], lang);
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
  { start, end, inlays = [] }: Script,
  [before, after]: [string, string],
  name: string,
  inMarkup: boolean,
): { reader: Reader; tree: SyntaxNode } {
  // To the parser, an inlay is a name of its length.
  const text = inlays.reduce(
    (code, each) => overwrite(code, each.start - start, '_'.repeat(each.end - each.start)),
    flow.code.slice(start, end),
  );
  const { tree, toOffset } = parseWithReturns(before + text + after, name);
  const inFile = (position: number) => toOffset(position) - before.length + start;
  return { reader: new Reader(flow, inFile, inMarkup, inlays), tree };
}

/** Astro's front matter can end early. SWC's TypeScript allows that only in a function. */
function parseWithReturns(text: string, name: string): Parsed<SyntaxNode> {
  try {
    return parse(text, name, wholeTree);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    const at = (lineStarts(text)[error.position.line - 1] ?? NaN) + error.position.column - 1;
    const found = /^return\b([ \t]*[;}\r\n])?/.exec(at >= 0 ? text.slice(at) : '');
    if (!found) throw error;
    return parseWithReturns(overwrite(text, at, found[1] ? 'void 0' : 'throw '), name);
  }
}

function overwrite(text: string, at: number, part: string): string {
  return text.slice(0, at) + part + text.slice(at + part.length);
}

/** A template's expression can have syntax of the framework's own, which costs only that one. */
function openInMarkup(
  flow: Flow,
  range: Script,
  around: [string, string],
  lang = 'ts',
): { reader: Reader; node: SyntaxNode | undefined } | undefined {
  try {
    const { reader, tree } = open(flow, range, around, `expression.${lang}`, true);
    const [statement] = children(tree, 'body');
    return { reader, node: statement && child(statement, 'expression') };
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}
