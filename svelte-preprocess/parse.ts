import { loadCompiler } from '../shared-loc/load.ts';
import { bomLength, positionsIn } from '../shared-loc/positions.ts';
import { Unreadable, type Range } from '../shared-loc/tag.ts';

/** A node of Svelte 4's tree or of Svelte 5's, as far as we read them. */
export interface SvelteNode {
  type: string;
  name?: string;
  start: number;
  end: number;
  attributes?: SvelteNode[];
  [key: string]: unknown;
}

/** A script's content, and its opening tag. */
export interface ScriptBlock extends Range {
  tag: string;
}

interface Compiler {
  parse(source: string, options: object): { fragment?: SvelteNode; html?: SvelteNode };
}

const BLOCK_START = /<(script|style)(?:\s(?:"[^"]*"|'[^']*'|[^"'<>])*)?>/g;
const TYPESCRIPT = /\slang\s*=\s*["']?(?:ts|typescript)\b/;
/** Svelte 5 allows TypeScript in the markup when any script declares it. */
const TYPESCRIPT_MARK = '<script lang="ts"></script>';
/** Each block or look-alike costs a parse, so past this many the rest stay as they are. */
const MOST_TRIES = 32;

/**
 * Parses the markup alone. Scripts and styles can be in languages that Svelte cannot read before
 * other preprocessors have run, so they are blanked, which keeps every offset.
 *
 * `<style>` can also stand in a comment, a string or an element. The parser decides: a block is
 * real when the text before it is a whole component.
 */
export function parseComponent(
  code: string,
  path: string,
): { markup: SvelteNode | undefined; scripts: ScriptBlock[] } {
  const compiler = loadCompiler<Compiler>('svelte/compiler', path);
  const starts = [...code.matchAll(BLOCK_START)];
  const typed = starts.some(([tag, name]) => name === 'script' && TYPESCRIPT.test(tag));
  const parse = (text: string) => {
    const ast = compiler.parse(typed ? text + TYPESCRIPT_MARK : text, { modern: true, css: false });
    return ast.fragment ?? ast.html;
  };

  // Svelte 4 counts a BOM and 5 does not; both count a space.
  let markup = ' '.repeat(bomLength(code));
  let tree: SvelteNode | undefined;
  const scripts: ScriptBlock[] = [];
  let tries = 0;
  for (const start of starts) {
    if (start.index < markup.length) continue;
    if (++tries > MOST_TRIES) break;
    const end = blockEnd(code, start);
    if (end === undefined) continue;
    const between = code.slice(markup.length, start.index);
    try {
      if (hasSyntax(between)) tree = parse(markup + between);
      markup += between + ' '.repeat(end - start.index);
      if (start[1] === 'script') scripts.push(scriptAt(code, start, end));
    } catch {
      // A look-alike stays.
    }
  }

  const rest = code.slice(markup.length);
  try {
    return { markup: hasSyntax(rest) ? parse(markup + rest) : tree, scripts };
  } catch (error) {
    throw toUnreadable(error, code);
  }
}

function hasSyntax(text: string): boolean {
  return /[<{]/.test(text);
}

function blockEnd(code: string, { 0: tag, 1: name, index }: RegExpExecArray): number | undefined {
  if (tag.endsWith('/>')) return index + tag.length;
  const closing = new RegExp(`</${name}\\s*>`, 'g');
  closing.lastIndex = index + tag.length;
  return closing.test(code) ? closing.lastIndex : undefined;
}

function scriptAt(code: string, { 0: tag, index }: RegExpExecArray, end: number): ScriptBlock {
  const start = index + tag.length;
  return { tag, start, end: Math.max(start, code.lastIndexOf('<', end - 1)) };
}

function toUnreadable(error: unknown, code: string): unknown {
  if ((error as Error).name === 'RangeError') return error;
  const { message, start } = error as { message?: string; start?: { character?: number } };
  const cause = String(message ?? error).split('\n', 1)[0] as string;
  return new Unreadable(cause, positionsIn(code)(Math.min(start?.character ?? 0, code.length)));
}
