import { join } from 'node:path';
import { installPackages } from './install.ts';
import type { Env } from './run.ts';

export const OLDEST_NODE = '20.19.0';

/** An environment in which `node`, and so npm, is the oldest version that locstamp supports. */
export async function oldestNode(): Promise<Env> {
  const dir = await installPackages({
    dependencies: { node: OLDEST_NODE },
    allowScripts: { node: true },
  });
  return { PATH: join(dir, 'node_modules/node/bin') };
}
