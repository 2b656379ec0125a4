import { findProgram, isPath } from './find-program.ts';
import type { System } from './system.ts';

export interface CommandLine {
  command: string;
  /** The program's file, if there is one. */
  path: string | undefined;
  args: string[];
}

/** A quote without its partner is a letter, as in `O'Neil`. */
const POSIX_WORD = /(?:"(?:\\.|[^"\\])*"|'[^']*'|\\.|\S)+/gs;
const POSIX_QUOTING = /"((?:\\.|[^"\\])*)"|'([^']*)'|\\([^\w.])/gs;
const WINDOWS_WORD = /'[^']*'(?!\S)|(?:"[^"]*"|\S)+/g;
const WINDOWS_QUOTING = /^'([^']*)'$|"([^"]*)"/g;

/**
 * Reads a name, a path, or either with arguments. Only the disk can tell where a path with spaces
 * and no quotes ends, so the longest start that is a program wins.
 */
export function readCommandLine(text: string, system: System): CommandLine {
  const isWindows = system.platform === 'win32';
  const split = (part: string) => [...part.matchAll(isWindows ? WINDOWS_WORD : POSIX_WORD)];
  const wordsOf = (part: string) => split(part).map(([word]) => unquote(word, isWindows));

  for (const { index, 0: word } of [...text.matchAll(/\S+/g)].reverse()) {
    const end = index + word.length;
    const command = text.slice(0, end).trim();
    // Resolving `node ../../open.js` as one path would cancel the `node` out.
    const path = !/\s\.\.?[\\/]/.test(command) && findProgram(command, system);
    if (path) return { command, path, args: wordsOf(text.slice(end)) };
  }
  const [command = '', ...args] = wordsOf(text);
  const path = findProgram(command, system);
  if (path || !isPath(command) || /^\s*["']/.test(text)) return { command, path, args };
  // A path that leads nowhere is named whole in the message.
  const [missing = ''] = text.split(/\s+(?=[-+{"'])/);
  return { command: missing.trim(), path, args: wordsOf(text.slice(missing.length)) };
}

function unquote(word: string, isWindows: boolean): string {
  if (isWindows) return word.replace(WINDOWS_QUOTING, '$1$2');
  return word.replace(
    POSIX_QUOTING,
    (_, double?: string, single?: string, escaped?: string) =>
      double?.replace(/\\(["\\$])/g, '$1') ?? single ?? escaped ?? '',
  );
}

/** For people to read. */
export function showCommand(words: readonly string[]): string {
  return words.map((word) => (/^\S+$/.test(word) ? word : `"${word}"`)).join(' ');
}
