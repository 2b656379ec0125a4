import type { ChildProcess } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { get } from 'node:https';
import { createServer } from 'node:net';
import { start, type Env } from './run.ts';
import { eventually } from './wait.ts';

export interface Server {
  origin: string;
  /** Of the process, and of its group. */
  pid: number;
  /** All that it has printed so far. */
  output(): string;
  stop(): Promise<void>;
}

const HOST = '127.0.0.1';

// Two runs on one machine start at different ports.
let turn = randomInt(1000);

/** Runs `command`, with `{host}` and `{port}` filled in, and waits until it answers. */
export async function startServer(
  command: string[],
  cwd: string,
  env: Env = {},
  isSecure = false,
): Promise<Server> {
  const port = await eventually(freePort);
  const filled = command.map((word) => word.replace('{host}', HOST).replace('{port}', `${port}`));
  // Its own process group, so that stopping it stops its workers too.
  const { child, printed } = start(filled, cwd, env, true);
  await once(child, 'spawn');
  // A command can name its own port, to start again where it was.
  const ownPort = command.join(' ').match(/--port (\d+)/)?.[1];
  const origin = `${isSecure ? 'https' : 'http'}://${HOST}:${ownPort ?? port}`;
  const server = {
    origin,
    pid: child.pid!,
    output: () => printed.all,
    stop: () => stopGroup(child),
  };
  if (await answers(origin, child)) return server;
  await server.stop();
  throw new Error(`\`${filled.join(' ')}\` didn't start in ${cwd}:\n${printed.all}`);
}

/** The command for a server that starts again where it was. */
export function onPortOf(origin: string, command: string[]): string[] {
  return command.map((word) => word.replace('{port}', new URL(origin).port));
}

function answers(origin: string, child: ChildProcess): Promise<boolean> {
  const ask = async () => {
    if (hasEnded(child)) return false;
    const status = await statusOf(origin);
    // Nuxt answers with a loading page until it is ready.
    if (status === 503) throw new Error('The server is still starting.');
    return true;
  };
  return eventually(ask, 240_000).catch(() => false);
}

/** Takes any certificate, which `fetch` cannot. */
async function statusOf(origin: string): Promise<number | undefined> {
  if (origin.startsWith('https:')) {
    const [response] = await once(
      get(origin, { rejectUnauthorized: false, agent: false }),
      'response',
    );
    return response.resume().statusCode;
  }
  const response = await fetch(origin);
  await response.arrayBuffer();
  return response.status;
}

function hasEnded(child: ChildProcess): boolean {
  return child.exitCode !== null || child.signalCode !== null;
}

async function stopGroup(child: ChildProcess): Promise<void> {
  if (hasEnded(child)) return;
  process.kill(-child.pid!, 'SIGKILL');
  await once(child, 'exit');
}

/**
 * A server takes seconds to bind its port. So that nobody else gets it meanwhile, each of Jest's
 * workers has its own thousand, below those that the system hands out.
 */
async function freePort(): Promise<number> {
  const port = 20_000 + 1000 * Number(process.env.JEST_WORKER_ID ?? 0) + (turn++ % 1000);
  const probe = createServer().listen(port, HOST);
  await once(probe, 'listening');
  await once(probe.close(), 'close');
  return port;
}
