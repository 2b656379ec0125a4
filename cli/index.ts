#!/usr/bin/env node
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { LocstampError } from '../shared-loc/browser/error.ts';
import { VERSION } from '../shared-loc/version.ts';
import { FAILED, MISUSED } from './command.ts';
import { COMMANDS } from './commands.ts';
import { helpFor, overview } from './help.ts';

async function main([name = '', ...args]: string[]): Promise<number | undefined> {
  if (name === '--version' || name === '-v') return void console.log(VERSION);
  if (['--help', '-h', 'help'].includes(name)) return void console.log(overview());
  const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (!command) {
    console.error(`${name && `There is no command "${name}".\n\n`}${overview()}`);
    return MISUSED;
  }
  if (args.includes('--help') || args.includes('-h'))
    return void console.log(helpFor(name, command));

  const { values, positionals } = parseArgs({
    args,
    options: command.flags,
    allowPositionals: !!command.usage,
  });
  const flags = values as Record<string, string | undefined>;
  const root = resolve(flags.root ?? '');
  if (!statSync(root, { throwIfNoEntry: false })?.isDirectory()) {
    throw new LocstampError('BAD_OPTION', `--root must be a folder, and ${root} is none.`);
  }
  return (await command.load()).run({ words: positionals, flags, root });
}

// `locstamp scan | head` closes the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) =>
  process.exit(error.code === 'EPIPE' ? 0 : FAILED),
);

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  const { code = '', message } = error as NodeJS.ErrnoException;
  const isMisuse = code === 'BAD_OPTION' || code.startsWith('ERR_PARSE_ARGS');
  // Anything without a code is a fault of ours, and its stack is worth having.
  if (!code) throw error;
  console.error(isMisuse ? `${message}\nSee: locstamp ${process.argv[2]} --help` : message);
  process.exitCode = isMisuse ? MISUSED : FAILED;
}
