import { createRequire } from 'node:module';
import { lazy } from '../../shared-loc/load.ts';
import { Unreadable } from '../../shared-loc/tag.ts';
import { fitsInStack } from './estimate.ts';

const processes = lazy<typeof import('node:child_process')>('node:child_process');

/** A worker thread has 4 MB, and the host has used some. */
const STACK_MEGABYTES = 3;
const TRIAL_TIMEOUT = 10_000;

/** Parses its input on a thread with a known stack. Only a crash matters, not the result. */
const TRIAL = `
  const [swc, dialects, stackSizeMb] = JSON.parse(process.argv[1]);
  const task = ({ swc, dialects, text }) => dialects.some((dialect) => {
    try { return require(swc).parseSync(text, dialect); } catch { return false; }
  });
  new (require('worker_threads').Worker)('(' + task + ')(require("worker_threads").workerData)', {
    eval: true,
    workerData: { swc, dialects, text: require('fs').readFileSync(0, 'utf8') },
    resourceLimits: { stackSizeMb },
  });`;

/**
 * When a native parser overflows its stack, the process dies, and that process is the user's dev
 * server. So text that might nest too deeply is first tried in a process of its own.
 */
export function assertParserSurvives(text: string, dialects: { syntax: string }[]): void {
  const onlyTypeScript = dialects.every(({ syntax }) => syntax === 'typescript');
  if (fitsInStack(text, STACK_MEGABYTES * 2 ** 20, onlyTypeScript)) return;
  const swc = createRequire(import.meta.url).resolve('@swc/core');
  const { status } = processes().spawnSync(
    process.execPath,
    ['-e', TRIAL, JSON.stringify([swc, dialects, STACK_MEGABYTES])],
    {
      input: text,
      stdio: ['pipe', 'ignore', 'ignore'],
      timeout: TRIAL_TIMEOUT,
      // The host's own options could open a debugger or load its hooks.
      env: { ...process.env, NODE_OPTIONS: undefined, ELECTRON_RUN_AS_NODE: '1' },
    },
  );
  if (status !== 0)
    throw new Unreadable(
      'its code nests too deeply for the parser. Split it up, or list the file in "exclude".',
    );
}
