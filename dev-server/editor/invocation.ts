import { posix } from 'node:path';
import type { Position } from '../../shared-loc/positions.ts';
import type { Invocation, System } from './system.ts';
import { aroundBatchFile } from './windows.ts';

export interface Place extends Position {
  /** Absolute, and so never taken for a flag. */
  path: string;
}

/** Fills each argument in one pass, so a file named `{line}` keeps its name. */
export function fillIn(template: readonly string[], place: Place, system: System): string[] {
  const values = {
    file: pathForEditor(place.path, system),
    line: place.line,
    column: place.column,
  };
  return template.map((arg) =>
    arg.replace(/\{(file|line|column)}/g, (_, name: keyof typeof values) => String(values[name])),
  );
}

/** Gives the reason instead, where there is no safe way. */
export function invocationOf(program: string, args: string[], system: System): Invocation | string {
  const isBatch = system.platform === 'win32' && /\.(?:cmd|bat)$/i.test(program);
  return isBatch ? aroundBatchFile(program, args, system) : { program, args };
}

/** WSL translates the working folder for a Windows program, but no path among its arguments. */
function pathForEditor(path: string, { isWsl, cwd }: System): string {
  return isWsl && path.startsWith('/mnt/') ? `./${posix.relative(cwd, path)}` : path;
}
