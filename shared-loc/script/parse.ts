import type * as Swc from '@swc/types';
import type { SyntaxNode } from '../jsx/syntax.ts';
import { bomLength, positionsIn } from '../positions.ts';
import { Unreadable } from '../tag.ts';
import { loadSwc } from './binary.ts';
import { byteOffsets } from './byte-offsets.ts';
import { assertParserSurvives } from './guard.ts';
import { toUnreadable } from './syntax-error.ts';
import { skipTrivia } from './trivia.ts';

const TYPESCRIPT: Swc.TsParserConfig = { syntax: 'typescript', tsx: true, decorators: true };
const JAVASCRIPT: Swc.EsParserConfig = {
  syntax: 'ecmascript',
  jsx: true,
  decorators: true,
  decoratorsBeforeExport: true,
  autoAccessors: true,
  exportDefaultFrom: true,
  functionBind: true,
  importAttributes: true,
  explicitResourceManagement: true,
  allowReturnOutsideFunction: true,
  allowSuperOutsideMethod: true,
};
const SLOPPY_SCRIPT = { ...JAVASCRIPT, isModule: false };
const FLOW: Swc.FlowParserConfig = {
  syntax: 'flow',
  jsx: true,
  all: true,
  enums: true,
  decorators: true,
  components: true,
};

/**
 * Spans count from a base that some versions carry over from call to call, and the program's own
 * span skips leading comments. A last empty statement gives it an end to count back from.
 */
const LAST_STATEMENT = '\n;';

export interface Parsed<Tree> {
  tree: Tree;
  /** From a span's number to an offset in the code. */
  toOffset(position: number): number;
}

type Parser<Tree> = (text: string, dialect: Swc.ParserConfig) => Tree;

export const wholeTree: Parser<SyntaxNode & Swc.Program> = (text, dialect) =>
  loadSwc().parseTree(text, dialect) as SyntaxNode & Swc.Program;

export function parse<Tree extends Swc.HasSpan>(
  code: string,
  file: string,
  parser: Parser<Tree>,
): Parsed<Tree> {
  const bom = bomLength(code);
  const text = code.slice(bom) + LAST_STATEMENT;
  const tree = parseAnyDialect(text, file, parser);
  const byteLength = Buffer.byteLength(text);
  const base = tree.span.end - byteLength;
  const fromBytes = byteLength === text.length ? (bytes: number) => bytes : byteOffsets(text);
  assertReadToEnd(text, tree.span, base);
  return { tree, toOffset: (position) => fromBytes(position - base) + bom };
}

/**
 * After a type, SWC takes an unclosed comment for the file's end, and reports nothing. Counted back
 * from that end, every span would be off, and the program would seem to start past its first token.
 */
function assertReadToEnd(text: string, { start, end }: Swc.Span, base: number): void {
  const lead = Buffer.byteLength(text.slice(0, skipTrivia(text, 0)));
  if (start - base <= lead) return;
  const read = Buffer.from(text).toString('utf8', 0, lead + end - start);
  const cause = 'the parser stopped here. Look for a comment or a string that is not closed.';
  throw new Unreadable(cause, positionsIn(text)(read.length));
}

/** An extension doesn't tell what a project's Babel config lets a .js file hold. */
function parseAnyDialect<Tree>(text: string, file: string, parser: Parser<Tree>): Tree {
  const dialects = /\.[cm]?tsx?$/i.test(file)
    ? [{ ...TYPESCRIPT, tsx: !/\.[cm]?ts$/i.test(file) }]
    : [JAVASCRIPT, FLOW, TYPESCRIPT, SLOPPY_SCRIPT];
  // A missing parser must not pass for a syntax error.
  loadSwc();
  assertParserSurvives(text, dialects);
  let firstError: unknown;
  for (const dialect of dialects) {
    try {
      return parser(text, dialect);
    } catch (error) {
      firstError ??= error;
    }
  }
  throw toUnreadable(firstError, text.slice(0, -LAST_STATEMENT.length));
}
