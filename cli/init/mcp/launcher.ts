// The command in a client's config. It is `node` with a short script: npx and its kin look only from
// the working directory, are batch files on Windows, and miss a package that only one app has.
// Scripts hold no `$`, `%` or `"`, which clients and Windows would read as their own.

import { isDeepStrictEqual } from 'node:util';
import { isRecord } from '../../../shared-loc/check-options.ts';
import type { Client } from './clients.ts';

/** Where locstamp is installed. Paths have forward slashes. */
export interface Install {
  /** The package that depends on locstamp: from `pnp` if there is one, else from the top. */
  app: string;
  /** The folder of Yarn's `.pnp.cjs`, from the top. */
  pnp?: string;
}

export type Entry = Record<string, string | string[]>;

/** Sets `found` to the first argument, from the nearest folder at or above the working one that has it. */
const FIND =
  'let top = process.cwd(), found; ' +
  'while (!fs.existsSync(found = path.resolve(top, process.argv[1])) && top !== path.dirname(top)) top = path.dirname(top); ';

/** The first argument stands where a script's name would, so the command reads the rest as usual. */
const FROM_NODE_MODULES =
  "import(new URL('dist/cli.js', url.pathToFileURL(require.resolve('locstamp/package.json', { paths: [found] }))))";

/** Yarn's hooks go in by flags, as under `yarn node`, and that takes a new process. */
const FROM_PNP =
  "const cli = path.join(require(found).resolveToUnqualified('locstamp', path.join(found, '..', process.argv[2], '/')), 'dist/cli.js'); " +
  "const hooks = ['--no-warnings', '-r', found, '--experimental-loader', new URL('.pnp.loader.mjs', url.pathToFileURL(found)).href]; " +
  "child_process.spawn(process.execPath, [...hooks, cli, ...process.argv.slice(3)], { stdio: 'inherit' }).on('exit', (code) => process.exit(code ?? 1))";

export const PNP_FILE = '.pnp.cjs';

export function entryFor(client: Client, { app, pnp }: Install): Entry {
  const { fields, folderVariable, folderInEnvironment } = client;
  const enter = folderInEnvironment && `process.chdir(process.env.${folderInEnvironment} || '.'); `;
  const script = `${enter ?? ''}${FIND}${pnp === undefined ? FROM_NODE_MODULES : FROM_PNP}`;
  const fromTop = (...parts: string[]) =>
    [folderVariable ?? '.', ...parts.filter(Boolean)].join('/');
  const place = pnp === undefined ? [fromTop(app)] : [fromTop(pnp, PNP_FILE), `./${app}`];
  const root = folderVariable ? ['--root', folderVariable] : [];
  return { ...fields, command: 'node', args: ['-e', script, ...place, 'mcp', ...root] };
}

/** What an entry starts, if it is exactly one that `entryFor` gives. Any other is the user's own. */
export function installIn(client: Client, entry: unknown): Install | undefined {
  if (!isRecord(entry) || !Array.isArray(entry.args)) return undefined;
  const [first = [], second = []] = entry.args.slice(2).map((arg) => `${arg}`.split('/').slice(1));
  const readings = [
    { app: first.join('/') },
    { app: second.join('/'), pnp: first.slice(0, -1).join('/') },
  ];
  return readings.find((install) => isDeepStrictEqual({ ...entry }, entryFor(client, install)));
}

/** What earlier releases wrote. It works where the client starts it in a folder that has locstamp. */
export function isNpxEntry(entry: unknown): boolean {
  const npx = { command: 'npx', args: ['--no', 'locstamp', 'mcp'] };
  return isRecord(entry) && isDeepStrictEqual({ ...entry }, npx);
}
