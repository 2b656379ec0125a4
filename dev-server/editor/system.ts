import {
  accessSync,
  closeSync,
  constants,
  lstatSync,
  openSync,
  readSync,
  realpathSync,
  statSync,
} from 'node:fs';
import { homedir, release } from 'node:os';
import { posix, win32 } from 'node:path';
import { isatty } from 'node:tty';
import { lazy } from '../../shared-loc/load.ts';
import { LAUNCH_EDITOR_AT_START } from '../options.ts';

/** All that the choice of an editor depends on, so that any platform can be tested on any other. */
export interface System {
  platform: NodeJS.Platform;
  env: Record<string, string | undefined>;
  cwd: string;
  home: string;
  isWsl: boolean;
  hasTerminal: boolean;
  launchEditorAtStart: string | undefined;
  isProgram(path: string): boolean;
  realPath(path: string): string;
  /** The start of a file, or nothing if it cannot be read. */
  head(path: string): string;
  runningEditor(): string | undefined;
}

const HEAD_BYTES = 4096;

const guess = lazy<() => (string | null)[]>('launch-editor/guess');

export function thisSystem(): System {
  return {
    platform: process.platform,
    env: process.env,
    cwd: process.cwd(),
    home: homedir(),
    isWsl: process.platform === 'linux' && /microsoft/i.test(release()),
    hasTerminal: isatty(0) && isatty(1),
    launchEditorAtStart: LAUNCH_EDITOR_AT_START,
    isProgram: (path) => attempt(() => isProgram(path)) ?? false,
    realPath: (path) => attempt(() => realpathSync(path)) ?? path,
    head: (path) => attempt(() => head(path)) ?? '',
    runningEditor() {
      const found = guess()()[0] ?? undefined;
      // That is the library's own last resort, and tells nothing of what runs.
      return found === (process.env.VISUAL || process.env.EDITOR) ? undefined : found;
    },
  };
}

export function pathsOf({ platform }: System): typeof posix {
  return platform === 'win32' ? win32 : posix;
}

function isProgram(path: string): boolean {
  // A Store app's alias is a link that `stat` cannot follow.
  if (process.platform === 'win32') return !lstatSync(path).isDirectory();
  accessSync(path, constants.X_OK);
  return statSync(path).isFile();
}

function head(path: string): string {
  const file = openSync(path, 'r');
  try {
    const bytes = Buffer.alloc(HEAD_BYTES);
    return bytes.toString('utf8', 0, readSync(file, bytes));
  } finally {
    closeSync(file);
  }
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** What `spawn` is given. */
export interface Invocation {
  program: string;
  args: string[];
  /** On top of our own. */
  env?: Record<string, string | undefined>;
  /** The arguments are already quoted for Windows. */
  verbatim?: boolean;
}
