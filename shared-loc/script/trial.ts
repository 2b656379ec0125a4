import type { ParserConfig } from '@swc/types';
import { lazy } from '../load.ts';
import { loadSwc } from './binary.ts';

const processes = lazy<typeof import('node:child_process')>('node:child_process');

// In CPU time, so that a busy machine fails no file. Valid code takes a fraction of this.
const LEAST_MICROSECONDS = 2_000_000;
const MICROSECONDS_PER_CHARACTER = 4;
/** For a process that waits and does not work. */
const TIMEOUT = 60_000;

/** Parses its input on a thread with a known stack. Only a kill ends a thread in native code. */
const TRIAL = `
  const fs = require('fs');
  const [swc, dialects, stackSizeMb, microseconds] = JSON.parse(process.argv[1]);
  const task = ({ swc, dialects, text }) => dialects.some((dialect) => {
    const options = swc.isBinary ? Buffer.from(JSON.stringify(dialect)) : dialect;
    try { return require(swc.path).parseSync(text, options); } catch { return false; }
  });
  new (require('worker_threads').Worker)('(' + task + ')(require("worker_threads").workerData)', {
    eval: true,
    workerData: { swc, dialects, text: fs.readFileSync(0, 'utf8') },
    resourceLimits: { stackSizeMb },
  });
  setInterval(() => {
    const { user, system } = process.cpuUsage();
    if (user + system < microseconds) return;
    fs.writeSync(1, 'too slow');
    process.kill(process.pid, 'SIGKILL');
  }, 100).unref();`;

/** Parses `text` in another process. A syntax error counts as finishing. */
export function tryParsing(
  text: string,
  dialects: ParserConfig[],
  stackMegabytes: number,
): 'finished' | 'crashed' | 'too slow' {
  const { path, parseToJson } = loadSwc();
  const swc = { path, isBinary: parseToJson !== undefined };
  const microseconds = LEAST_MICROSECONDS + text.length * MICROSECONDS_PER_CHARACTER;
  const { status, stdout, error } = processes().spawnSync(
    process.execPath,
    ['-e', TRIAL, JSON.stringify([swc, dialects, stackMegabytes, microseconds])],
    {
      input: text,
      encoding: 'utf8',
      stdio: ['pipe', 'pipe', 'ignore'],
      timeout: TIMEOUT,
      // The host's own options could open a debugger or load its hooks.
      env: { ...process.env, NODE_OPTIONS: undefined, ELECTRON_RUN_AS_NODE: '1' },
    },
  );
  if (status === 0) return 'finished';
  const timedOut = (error as NodeJS.ErrnoException | undefined)?.code === 'ETIMEDOUT';
  return timedOut || stdout === 'too slow' ? 'too slow' : 'crashed';
}
