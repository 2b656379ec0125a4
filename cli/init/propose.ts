import { mkdirSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { LocstampError } from '../../shared-loc/browser/error.ts';
import { rewriteFile } from '../../source/files/rewrite.ts';

export interface Proposal {
  /** Relative to the root. */
  file: string;
  before: string | undefined;
  after: string;
}

/** Our changes only add or replace lines, so a line that differs is matched to the next equal one. */
export function showProposal({ file, before, after }: Proposal): string {
  const old = before?.split(/\r?\n/) ?? [];
  const lines = after.split(/\r?\n/);
  const rows = [];
  for (const [index, line] of lines.entries()) {
    while (old.length > 0 && !lines.includes(old[0] as string, index))
      rows.push(`- ${old.shift()}`);
    if (old[0] === line) old.shift();
    else if (line || index < lines.length - 1) rows.push(`+ ${line}`);
  }
  return `\n${file}${before === undefined ? ' (new)' : ''}\n${rows.map((row) => `  ${row}`).join('\n')}\n`;
}

export async function applyProposal(
  root: string,
  { file, before, after }: Proposal,
): Promise<void> {
  const path = join(root, file);
  mkdirSync(dirname(path), { recursive: true });
  await rewriteFile({ path: before === undefined ? path : realpathSync(path), file }, (now) => {
    if (now !== before)
      throw new LocstampError(
        'CONFLICT',
        `${file} has changed meanwhile, so it stays as it is. Run this again.`,
      );
    return after;
  });
  console.log(`Wrote ${file}.`);
}

let answers: AsyncIterator<string> | undefined;

/** No answer, as from a closed input, is a no. */
export async function confirm(question: string): Promise<boolean> {
  process.stdout.write(`${question} [y/N] `);
  answers ??= createInterface({ input: process.stdin })[Symbol.asyncIterator]();
  process.stdin.resume();
  const { value = '' } = await answers.next();
  process.stdin.pause();
  if (!process.stdin.isTTY) console.log();
  return /^y(?:es)?$/i.test(String(value).trim());
}
