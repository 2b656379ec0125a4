import { once } from 'node:events';
import { start, type Env } from './run.ts';

/** Like `run`, and gives both output streams, so warnings too. */
export async function printedBy(command: string[], cwd: string, env: Env = {}): Promise<string> {
  const { child, printed } = start(command, cwd, env);
  child.stdin.end();
  const [code] = await once(child, 'close');
  if (code !== 0) throw new Error(`\`${command.join(' ')}\` failed in ${cwd}:\n${printed.all}`);
  return printed.all;
}

export function ourLines(printed: string): string[] {
  return printed.match(/\[locstamp\].*/g) ?? [];
}
