import type { ChildProcess } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { start, type Env } from './run.ts';
import { eventually } from './wait.ts';

export interface Server {
  origin: string;
  /** All that it has printed so far. */
  output(): string;
  stop(): Promise<void>;
}

const HOST = '127.0.0.1';

// Two runs on one machine start at different ports.
let turn = randomInt(1000);

/** Runs `command`, with `{host}` and `{port}` filled in, and waits until it answers. */
export async function startServer(command: string[], cwd: string, env: Env = {}): Promise<Server> {
  const port = await eventually(freePort);
  const filled = command.map((word) => word.replace('{host}', HOST).replace('{port}', `${port}`));
  // Its own process group, so that stopping it stops its workers too.
  const { child, printed } = start(filled, cwd, env, true);
  await once(child, 'spawn');
  const origin = `http://${HOST}:${port}`;
  const server = { origin, output: () => printed.all, stop: () => stopGroup(child) };
  if (await answers(origin, child)) return server;
  await server.stop();
  throw new Error(`\`${filled.join(' ')}\` didn't start in ${cwd}:\n${printed.all}`);
}

function answers(origin: string, child: ChildProcess): Promise<boolean> {
  const ask = async () => {
    if (hasEnded(child)) return false;
    const response = await fetch(origin);
    await response.arrayBuffer();
    // Nuxt answers with a loading page until it is ready.
    if (response.status === 503) throw new Error('The server is still starting.');
    return true;
  };
  return eventually(ask, 240_000).catch(() => false);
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
