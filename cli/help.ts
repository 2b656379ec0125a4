import type { Command } from './command.ts';
import { COMMANDS } from './commands.ts';
import { alignColumns } from './columns.ts';

export function overview(): string {
  const rows = Object.entries(COMMANDS).map(([name, { summary }]) => ['', name, summary]);
  return `Usage: locstamp <command> [options]\n\n${alignColumns(rows)}\n\nlocstamp <command> --help lists its options, and locstamp --version gives the version.`;
}

export function helpFor(name: string, { summary, usage, flags }: Command): string {
  const rows = Object.entries(flags).map(([flag, { short, takes, help }]) => [
    '',
    `${short ? `-${short}, ` : ''}--${flag}${takes ? ` <${takes}>` : ''}`,
    help,
  ]);
  return `Usage: locstamp ${name} ${usage ? `${usage} ` : ''}[options]\n\n${summary}.\n\n${alignColumns(rows)}`;
}
