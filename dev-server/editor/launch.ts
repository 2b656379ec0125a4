import { setTimeout as sleep } from 'node:timers/promises';
import { LocstampError } from '../../shared-loc/browser/error.ts';
import type { Launch } from '../../shared-loc/browser/protocol.ts';
import type { ServerOptions } from '../options.ts';
import { chooseEditor, NO_EDITOR_FOUND, NO_TERMINAL } from './choose.ts';
import { showCommand } from './command-line.ts';
import { fillIn, invocationOf, type Place } from './invocation.ts';
import { run, type Failure } from './run.ts';
import { thisSystem } from './system.ts';

/** Many editors never exit, so a request waits only for the failures that come at once. */
const MILLISECONDS_TO_WAIT = 300;

/** Throws a failure that comes at once. A later one is written into what this gives. */
export async function openInEditor(place: Place, options: ServerOptions): Promise<Launch> {
  const launch: Launch = { pending: true };
  const ended = tryEditor(place, options).then((failure) => {
    Object.assign(launch, { pending: false, failure });
    if (failure) console.log(`[locstamp] ${failure}`);
  });
  await Promise.race([ended, sleep(MILLISECONDS_TO_WAIT)]);
  if (launch.failure) throw new LocstampError('NO_EDITOR', launch.failure);
  return launch;
}

/** Gives the message of a failure. */
async function tryEditor(place: Place, options: ServerOptions): Promise<string | undefined> {
  const system = thisSystem();
  const editor = chooseEditor(options, system);
  if (!editor) return NO_EDITOR_FOUND;
  const { command, path = command, needsTerminal, problem, why, advice } = editor;
  const args = fillIn(editor.args, place, system);
  const tell = ({ what, stderr }: Failure) =>
    `The editor did not open. Tried \`${showCommand([command, ...args])}\`, because ${why}. ${what} ${advice}${stderr ? `\n${stderr}` : ''}`;

  const invocation = problem ?? invocationOf(path, args, system);
  if (typeof invocation === 'string') return tell({ what: invocation });
  const failure = await run(invocation, needsTerminal && system.hasTerminal);
  if (failure && needsTerminal && !system.hasTerminal) failure.what += ` ${NO_TERMINAL}`;
  return failure && tell(failure);
}
