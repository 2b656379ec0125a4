import type * as Swc from '@swc/core';
import type { SyntaxNode } from '../shared-loc/jsx/syntax.ts';
import { lazy } from '../shared-loc/load.ts';
import { bomLength } from '../shared-loc/positions.ts';
import { byteOffsets } from './byte-offsets.ts';
import { toUnreadable } from './syntax-error.ts';

const swc = lazy<typeof Swc>('@swc/core');

const TYPESCRIPT = { syntax: 'typescript', tsx: true, decorators: true };
const JAVASCRIPT = {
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
const FLOW = {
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

export interface Parsed {
  program: SyntaxNode;
  /** From a span's number to an offset in the code. */
  toOffset(position: number): number;
}

export function parse(code: string, file: string): Parsed {
  const bom = bomLength(code);
  const text = code.slice(bom) + LAST_STATEMENT;
  const program = parseAnyDialect(text, file);
  const byteLength = Buffer.byteLength(text);
  const base = program.span.end - byteLength;
  const fromBytes = byteLength === text.length ? (bytes: number) => bytes : byteOffsets(text);
  return {
    program: program as unknown as SyntaxNode,
    toOffset: (position) => fromBytes(position - base) + bom,
  };
}

/** An extension doesn't tell what a project's Babel config lets a .js file hold. */
function parseAnyDialect(text: string, file: string): Swc.Program {
  const dialects = /\.[cm]?tsx?$/i.test(file)
    ? [TYPESCRIPT]
    : [JAVASCRIPT, FLOW, TYPESCRIPT, SLOPPY_SCRIPT];
  const { parseSync } = swc();
  let firstError: unknown;
  for (const dialect of dialects) {
    try {
      return parseSync(text, { ...dialect, target: 'esnext' } as Swc.ParseOptions);
    } catch (error) {
      firstError ??= error;
    }
  }
  throw toUnreadable(firstError, text.slice(0, -LAST_STATEMENT.length));
}
