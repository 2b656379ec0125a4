import type { ServerOptions } from '../options.ts';
import { readCommandLine, type CommandLine } from './command-line.ts';
import { familyOf, nameOf, type Family } from './families.ts';
import { findProgram, isPath } from './find-program.ts';
import { thisSystem, type System } from './system.ts';

export type EditorSource = 'option' | 'LAUNCH_EDITOR' | 'running' | 'VISUAL' | 'EDITOR';

/** Plain data, which can go out as JSON. */
export interface EditorChoice {
  /** As it was named. */
  command: string;
  /** With `{file}`, `{line}` and `{column}` where the place goes. */
  args: string[];
  source: EditorSource;
  /** Follows "because": `the option "editor" names it`. */
  why: string;
  exists: boolean;
  /** The program's file, if it exists. */
  path?: string;
  /** Whether it is told the line. */
  getsLine: boolean;
  /** Whether it draws in the dev server's terminal. */
  needsTerminal: boolean;
  /** Sentences on why it cannot open a file, if that is known without trying. */
  problem?: string;
  /** A sentence on how to get another editor. */
  advice: string;
}

export const NO_EDITOR_FOUND =
  'No editor is running, and none is named. Set the option "editor", or LAUNCH_EDITOR; in a container, the inspector\'s "editorUrl".';

export const NO_TERMINAL =
  'It needs a terminal, and the dev server has none. Start the server in one, or name a command that opens one, such as "xterm -e vim +{line} {file}".';

/** The editor that a click would open now. Starts none. */
export function chooseEditor(
  options: Pick<ServerOptions, 'editor'> = {},
  system: System = thisSystem(),
): EditorChoice | undefined {
  const [source, text] = nameEditor(options.editor, system) ?? [];
  if (!source || !text) return undefined;
  const line = readCommandLine(text, system);
  const { command, path } = line;
  // `editor` and `vi` are often links to one that we know.
  const family = familyOf(path ?? command) ?? (path ? familyOf(system.realPath(path)) : undefined);
  const args = withPlace(line.args, family, text === system.env.LAUNCH_EDITOR);
  const needsTerminal = drawsInTerminal(line, family, system);
  return {
    command,
    args,
    source,
    ...explain(source, system),
    exists: path !== undefined,
    path,
    getsLine: args.some((arg) => arg.includes('{line}')),
    needsTerminal,
    problem: findProblem(line, needsTerminal, system),
  };
}

function nameEditor(
  option: string | undefined,
  system: System,
): [EditorSource, string] | undefined {
  const { LAUNCH_EDITOR, VISUAL, EDITOR } = system.env;
  if (option?.trim()) return ['option', option];
  if (LAUNCH_EDITOR?.trim()) return ['LAUNCH_EDITOR', LAUNCH_EDITOR];
  const running = system.runningEditor()?.trim();
  // Processes are matched loosely: `codex` passes for `code`, and `nvim` for `vim`.
  if (running && findProgram(running, system)) return ['running', running];
  if (VISUAL?.trim()) return ['VISUAL', VISUAL];
  if (EDITOR?.trim()) return ['EDITOR', EDITOR];
  return running ? ['running', running] : undefined;
}

function withPlace(args: string[], family: Family | undefined, isLaunchEditor: boolean): string[] {
  if (args.some((arg) => arg.includes('{file}'))) return args;
  if (args.some((arg) => /\{(?:line|column)}/.test(arg))) return [...args, '{file}'];
  // Scripts written for LAUNCH_EDITOR expect three arguments. An editor would take them for files.
  const unknown = isLaunchEditor ? ['{file}', '{line}', '{column}'] : ['{file}'];
  const template = family?.template ?? unknown;
  // VS Code's `-r` would contradict a wish for a new window.
  const wantsWindow = args.includes('-n') || args.includes('--new-window');
  return [...args, ...template.filter((arg) => !(wantsWindow && arg === '-r'))];
}

function drawsInTerminal(
  { command, args }: CommandLine,
  family: Family | undefined,
  { platform, env }: System,
): boolean {
  const has = (flag: RegExp) => args.some((arg) => flag.test(arg));
  const name = nameOf(command);
  if (family?.terminal) return !(name.includes('vim') && has(/^(?:-g$|--remote|--headless)/));
  if (!name.startsWith('emacs')) return false;
  const hasDisplay = platform !== 'linux' || Boolean(env.DISPLAY || env.WAYLAND_DISPLAY);
  return has(/^(?:-nw|-t|--tty|--no-window-system)$/) || (name === 'emacs' && !hasDisplay);
}

function findProblem(
  { command, path }: CommandLine,
  needsTerminal: boolean,
  system: System,
): string | undefined {
  if (!path)
    return isPath(command)
      ? 'There is no program at that path, or it may not be run.'
      : "It is not on the dev server's PATH.";
  // A script of that name may bring a terminal of its own, so it gets its try.
  const isScript = /\.(?:cmd|bat)$/i.test(path) || system.head(path).startsWith('#!');
  return needsTerminal && !system.hasTerminal && !isScript ? NO_TERMINAL : undefined;
}

function explain(source: EditorSource, system: System): { why: string; advice: string } {
  if (source === 'option')
    return {
      why: 'the option "editor" names it',
      advice:
        'For another editor, change that option or --editor, which come before LAUNCH_EDITOR.',
    };
  const before = system.launchEditorAtStart;
  if (source === 'LAUNCH_EDITOR' && system.env.LAUNCH_EDITOR !== before)
    return {
      why: `LAUNCH_EDITOR names it, which a plugin or config has ${before ? `changed from "${before}"` : 'set'} since start-up`,
      advice: 'Set the option "editor", which comes before that variable.',
    };
  return {
    why: source === 'running' ? 'it seems to be running' : `${source} names it`,
    advice: 'Name another in the option "editor", or in LAUNCH_EDITOR, and restart the dev server.',
  };
}
