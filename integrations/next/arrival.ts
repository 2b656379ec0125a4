// How the code that loads the overlay gets into Next's pages, ahead of the app's own.

import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { bootScript, distFile } from '../../dev-server/client-script.ts';
import { digest } from '../../shared-loc/digest.ts';
import { overlayRequest } from '../webpack/overlay-request.ts';
import { isNextFrom } from './version.ts';

type Entries = Record<string, string | string[] | { import: string | string[] }>;

export interface WithEntries {
  entry?: Entries | (() => Entries | Promise<Entries>);
}

/** Next's own module that runs before the app on every page, under both routers. */
const CLIENT_HOOK = 'require-instrumentation-client.js';

const serverOf = (basePath = '') => `location.origin + ${JSON.stringify(basePath)}`;

/** On webpack it is the first module of each router's entry. */
export function addBootEntry(config: WithEntries, basePath: string | undefined): void {
  const { entry } = config;
  const boot = overlayRequest({ server: serverOf(basePath) });
  config.entry = async () => {
    const entries = { ...(typeof entry === 'function' ? await entry() : entry) };
    for (const name of ['main', 'main-app']) {
      const old = entries[name];
      if (typeof old === 'string' || Array.isArray(old)) entries[name] = [boot, old].flat();
      else if (old) entries[name] = { ...old, import: [boot, old.import].flat() };
    }
    return entries;
  };
}

/**
 * Turbopack takes a module to inject from Next 16.3. Before that it has no place for one, so a rule
 * puts the code in front of Next's hook.
 */
export function turbopackBoot(
  basePath: string | undefined,
  projectFolder: string | undefined,
): { inject?: string; rules?: Record<string, unknown> } {
  const server = serverOf(basePath);
  const inject = projectFolder && isNextFrom(16, 3) && writeBoot(projectFolder, bootScript(server));
  if (inject) return { inject };
  const loader = { loader: distFile('overlay-loader.cjs'), options: { server, keep: true } };
  return { rules: { [CLIENT_HOOK]: { loaders: [loader] } } };
}

/** Turbopack reads nothing outside its root, where a linked locstamp can be. */
function writeBoot(projectFolder: string, code: string): string | undefined {
  const specifier = `./node_modules/.cache/locstamp/boot-${digest(code).toString('hex', 0, 6)}.js`;
  const path = join(projectFolder, specifier);
  try {
    mkdirSync(dirname(path), { recursive: true });
    if (!existsSync(path)) writeFileSync(path, code);
    return specifier;
  } catch {
    // The rule needs no file.
    return undefined;
  }
}
