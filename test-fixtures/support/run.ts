import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { delimiter, dirname, join } from 'node:path';
import { checkout } from './paths.ts';

export type Env = Record<string, string | undefined>;

// Jest and `npm run` set these. They would switch locstamp off, or point npm at the checkout.
const INHERITED =
  /^(NODE_ENV|JEST_.*|FORCE_COLOR|npm_(package|lifecycle)_.*|npm_config_(local_prefix|legacy_peer_deps))$/;

const NO_TELEMETRY = {
  ASTRO_TELEMETRY_DISABLED: '1',
  NUXT_TELEMETRY_DISABLED: '1',
  NG_CLI_ANALYTICS: 'false',
};

/** A user's terminal in `cwd`, on the Node that runs the tests. `extra.PATH` goes in front. */
function userEnv(cwd: string, extra: Env): Env {
  const kept = Object.entries(process.env).filter(([name]) => !INHERITED.test(name));
  const system = process.env.PATH!.split(delimiter).filter((dir) => !dir.startsWith(checkout));
  const path = [extra.PATH, ...binFolders(cwd), dirname(process.execPath), ...system];
  const PATH = path.filter(Boolean).join(delimiter);
  return { ...Object.fromEntries(kept), NO_COLOR: '1', ...NO_TELEMETRY, ...extra, PATH };
}

/** Where npm scripts look for commands: here and in every folder above. */
function binFolders(dir: string): string[] {
  return dir === dirname(dir) ? [] : [join(dir, 'node_modules/.bin'), ...binFolders(dirname(dir))];
}

/** Starts a command, and gathers both of its output streams. */
export function start(command: string[], cwd: string, env: Env = {}, detached = false) {
  const child = spawn(command[0]!, command.slice(1), { cwd, env: userEnv(cwd, env), detached });
  const printed = { stdout: '', all: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => {
    printed.stdout += text;
    printed.all += text;
  });
  child.stderr.setEncoding('utf8').on('data', (text) => (printed.all += text));
  return { child, printed };
}

/** Runs a command to its end and gives its standard output. A failure holds all it printed. */
export async function run(command: string[], cwd: string, env: Env = {}): Promise<string> {
  const { child, printed } = start(command, cwd, env);
  child.stdin.end();
  const [code] = await once(child, 'close');
  if (code !== 0) throw new Error(`\`${command.join(' ')}\` failed in ${cwd}:\n${printed.all}`);
  return printed.stdout;
}
