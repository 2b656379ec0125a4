import { once } from 'node:events';
import { join } from 'node:path';
import { start, type Env } from './run.ts';

/** The command of the locstamp that is installed in `project`. */
export function commandIn(project: string): string[] {
  return [process.execPath, join(project, 'node_modules/locstamp/dist/cli.js')];
}

/** Runs a command to its end, whatever its exit code. */
export async function runToEnd(command: string[], cwd: string, input = '', env: Env = {}) {
  const { child, printed } = start(command, cwd, env);
  child.stdin.end(input);
  const [code] = await once(child, 'close');
  return { code, ...printed };
}
