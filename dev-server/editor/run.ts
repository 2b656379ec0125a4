import { spawn, type ChildProcess } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { closeSync, fstatSync, openSync, readSync, unlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { util } from '../../shared-loc/load.ts';
import type { Invocation } from './system.ts';

export interface Failure {
  /** A sentence. */
  what: string;
  /** The end of what it wrote there. */
  stderr?: string;
}

/** An editor that ends later than this has been at work, whatever its exit code. */
const MILLISECONDS_TO_WATCH = 30_000;
const MILLISECONDS_TO_LEAVE = 2000;
const TAIL_BYTES = 1000;
const TAIL_LINES = 8;

/** How a person or a program asks an editor to go. Any other signal is a crash. */
const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGKILL'];

let inTerminal: ChildProcess | undefined;

/** Resolves once the program has ended, or has run for long enough to count as started. */
export async function run(
  { program, args, env, verbatim }: Invocation,
  takesTerminal: boolean,
): Promise<Failure | undefined> {
  while (takesTerminal && inTerminal) await dismiss(inTerminal);
  const log = openLog();
  try {
    const child = spawn(program, args, {
      // An editor that we don't know may draw in the terminal too.
      stdio: ['inherit', 'inherit', log ?? 'inherit'],
      env: { ...process.env, ...env },
      windowsVerbatimArguments: verbatim,
      // Windows ends a child with its parent.
      detached: process.platform === 'win32' && !verbatim && !takesTerminal,
    });
    child.unref();
    if (takesTerminal && child.pid) inTerminal = child.once('exit', () => (inTerminal = undefined));
    const what = await watch(child);
    return what ? { what, stderr: log === undefined ? undefined : tailOf(log) } : undefined;
  } catch (error) {
    return { what: couldNotStart(error) };
  } finally {
    if (log !== undefined) closeSync(log);
  }
}

function watch(child: ChildProcess): Promise<string | undefined> {
  return new Promise((resolve) => {
    setTimeout(() => resolve(undefined), MILLISECONDS_TO_WATCH).unref();
    child.on('error', (error) => resolve(couldNotStart(error)));
    child.on('exit', (code, signal) => {
      if (child.killed || code === 0 || STOP_SIGNALS.includes(signal ?? '')) resolve(undefined);
      else resolve(signal ? `It crashed with ${signal}.` : `It exited with code ${code}.`);
    });
  });
}

function couldNotStart(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException;
  // The file itself was there a moment ago.
  const cause = code === 'ENOENT' ? 'the interpreter that it names is missing' : message;
  return `It could not be started: ${cause}.`;
}

/** Two editors cannot share a terminal. SIGTERM lets the first restore it, and keep unsaved text. */
function dismiss(child: ChildProcess): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => child.kill('SIGKILL'), MILLISECONDS_TO_LEAVE);
    child.once('exit', () => resolve(clearTimeout(timer)));
    if (!child.killed) child.kill();
  });
}

/** A file without a name. A pipe would break under an editor that outlives the dev server. */
function openLog(): number | undefined {
  const path = join(tmpdir(), `locstamp-editor-${randomUUID()}`);
  try {
    const log = openSync(path, 'ax+', 0o600);
    unlinkSync(path);
    return log;
  } catch {
    return undefined;
  }
}

function tailOf(log: number): string {
  const bytes = Buffer.alloc(TAIL_BYTES);
  const start = Math.max(0, fstatSync(log).size - TAIL_BYTES);
  const text = bytes.toString('utf8', 0, readSync(log, bytes, 0, TAIL_BYTES, start));
  return util()
    .stripVTControlCharacters(text)
    .replace(/[^\P{Cc}\n\t]/gu, '')
    .trim()
    .split('\n')
    .slice(-TAIL_LINES)
    .join('\n');
}
