import { win32 } from 'node:path';
import { familyOf, JETBRAINS } from './families.ts';
import type { Invocation, System } from './system.ts';

/** `code.cmd` and its forks run the editor's own Electron as Node, on a script beside it. */
const ELECTRON_CALL = /"%~dp0([^"%]+\.exe)" +"%~dp0([^"%]+\.js)"((?: +--[\w-]+)*) +%\*/i;
/** The last line of a script by JetBrains Toolbox. */
const TOOLBOX_CALL = /^start "" %waitarg% "?(.+?\.exe)"? %\w+%\s*$/im;

/** Quotes do not stop `%` and `!`, and a batch file can take the quotes off the others. */
const UNSAFE = /[%!"^&|<>\r\n]/;

/**
 * Only cmd.exe runs a batch file, and it reads arguments as commands. So we run what the editors'
 * own batch files would, and hand any other only what cmd.exe leaves alone.
 */
export function aroundBatchFile(path: string, args: string[], system: System): Invocation | string {
  const script = system.head(path);
  return (
    asElectron(path, script, args, system) ??
    asJetBrains(path, script, args, system) ??
    throughCmd(path, args, system)
  );
}

function asElectron(
  path: string,
  script: string,
  args: string[],
  system: System,
): Invocation | undefined {
  const [, exe, cli, flags = ''] = ELECTRON_CALL.exec(script) ?? [];
  if (!exe || !cli || !script.includes('ELECTRON_RUN_AS_NODE=1')) return undefined;
  const program = win32.join(path, '..', exe);
  if (!system.isProgram(program)) return undefined;
  return {
    program,
    args: [win32.join(path, '..', cli), ...(flags.match(/\S+/g) ?? []), ...args],
    env: { ELECTRON_RUN_AS_NODE: '1', VSCODE_DEV: undefined },
  };
}

function asJetBrains(
  path: string,
  script: string,
  args: string[],
  system: System,
): Invocation | undefined {
  if (familyOf(path) !== JETBRAINS) return undefined;
  const named = TOOLBOX_CALL.exec(script)?.[1]?.replace(
    /%(\w+)%/g,
    (text, name: string) => system.env[name] ?? text,
  );
  const program = named ?? path.replace(/\.\w+$/, '64.exe');
  return system.isProgram(program) ? { program, args } : undefined;
}

function throughCmd(path: string, args: string[], { env }: System): Invocation | string {
  const [unsafe] = /[%!]/.exec(path) ?? UNSAFE.exec(args.join('')) ?? [];
  if (unsafe)
    return `It is a batch file, and cmd.exe would act on the ${JSON.stringify(unsafe)} in its command line. Name the editor's .exe instead.`;
  // A backslash before the closing quote would escape it for the program behind the batch file.
  const quoted = args.map((arg) =>
    /^[\w.:\\/+-]+$/.test(arg) ? arg : `"${arg.replace(/\\+$/, '$&$&')}"`,
  );
  return {
    program: win32.join(env.SystemRoot ?? 'C:\\Windows', 'System32', 'cmd.exe'),
    args: ['/d', '/v:off', '/s', '/c', `""${path}" ${quoted.join(' ')}"`],
    verbatim: true,
  };
}
