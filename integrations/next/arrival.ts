// How the code that loads the overlay gets into Next's pages, ahead of the app's own.

import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import {
  bootScript,
  clientScript,
  distFile,
  pageSettings,
} from '../../dev-server/client-script.ts';
import type { ServerOptions } from '../../dev-server/options.ts';
import { digest } from '../../shared-loc/digest.ts';
import { resolveRoot } from '../../shared-loc/source-file.ts';
import { overlayRequest } from '../webpack/overlay-request.ts';
import { isNextFrom } from './version.ts';

type Entries = Record<string, string | string[] | { import: string | string[] }>;

export interface WithEntries {
  entry?: Entries | (() => Entries | Promise<Entries>);
}

/** A module of Next's that runs before the app on every page, under both routers. */
interface EarlyModule {
  /** How Next asks for it. */
  request: string;
  /** Its path in Next's `dist`. */
  path: string;
}

const CLIENT_HOOK: EarlyModule = {
  request: '../lib/require-instrumentation-client',
  path: 'lib/require-instrumentation-client.js',
};
const POLYFILLS: EarlyModule = {
  request: '../build/polyfills/polyfill-module',
  path: 'build/polyfills/polyfill-module.js',
};

export interface Paths {
  basePath?: string;
  assetPrefix?: string;
}

/** Of a zone's requests, the one in front passes on only those under one of these. */
function serverOf({ basePath, assetPrefix = '' }: Paths): string {
  const path = basePath || (/^\/[^/]/.test(assetPrefix) ? assetPrefix : '');
  return `location.origin + ${JSON.stringify(path)}`;
}

/** On webpack it is the first module of each router's entry. */
export function addBootEntry(config: WithEntries, paths: Paths, app: string): void {
  const { entry } = config;
  const boot = overlayRequest({ server: serverOf(paths), app });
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

export interface TurbopackBoot {
  inject?: string;
  resolveAlias?: Record<string, unknown>;
  rules?: Record<string, unknown>;
}

/**
 * Turbopack takes a module to inject from Next 16.3. Before that, an alias puts ours between Next
 * and one of its early modules. Only where we can write no file does a rule add to that module.
 */
export function turbopackBoot(
  paths: Paths,
  projectFolder: string | undefined,
  options: ServerOptions,
): TurbopackBoot {
  const server = serverOf(paths);
  const app = resolveRoot(options.root, projectFolder);
  // Next 14's Turbopack can't be told to leave an `import()` alone, so it gets the whole overlay.
  const settings = isNextFrom(15) ? undefined : { ...pageSettings(options, app), listens: true };
  const code = settings ? clientScript(settings) : bootScript(server, app);
  const write = (text: string) => projectFolder && writeBoot(projectFolder, text);
  const { request, path } = isNextFrom(15, 3) ? CLIENT_HOOK : POLYFILLS;
  if (isNextFrom(16, 3)) {
    const inject = write(code);
    if (inject) return { inject };
  } else {
    const browser = write(`${code}module.exports = require('next/dist/${path}');\n`);
    if (browser) return { resolveAlias: { [request]: { browser } } };
  }
  const what = settings ? { settings: JSON.stringify(settings) } : { server, app };
  const loader = { loader: distFile('overlay-loader.cjs'), options: { ...what, keep: true } };
  return { rules: { [basename(path)]: { loaders: [loader] } } };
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
