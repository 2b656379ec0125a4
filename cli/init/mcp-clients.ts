import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readJson, setInJson } from '../../integrations/json-file.ts';
import { LocstampError } from '../../shared-loc/browser/error.ts';
import { readSaved } from '../../shared-loc/origin.ts';
import type { Invocation } from '../command.ts';
import { applyProposal, confirm, showProposal, type Proposal } from './propose.ts';

/** Each client's project config, and what shows that a project uses that client. */
const CLIENTS: Record<string, { file: string; key: string; signs: string[] }> = {
  claude: { file: '.mcp.json', key: 'mcpServers', signs: ['.mcp.json', '.claude', 'CLAUDE.md'] },
  cursor: { file: '.cursor/mcp.json', key: 'mcpServers', signs: ['.cursor'] },
  vscode: { file: '.vscode/mcp.json', key: 'servers', signs: ['.vscode'] },
  gemini: { file: '.gemini/settings.json', key: 'mcpServers', signs: ['.gemini', 'GEMINI.md'] },
};

/** `--no` keeps npx from fetching a package of that name where ours is missing. */
const SERVER = { command: 'npx', args: ['--no', 'locstamp', 'mcp'] };

export function checkClientNames({ flags }: Invocation): void {
  const unknown = (flags.mcp as string[] | undefined)?.find(
    (name) => !Object.hasOwn(CLIENTS, name),
  );
  if (unknown !== undefined)
    throw new LocstampError(
      'BAD_OPTION',
      `--mcp takes ${Object.keys(CLIENTS).join(', ')}, not "${unknown}".`,
    );
}

/** Letting an agent in is a choice of its own, so `--yes` covers only the clients that `--mcp` names. */
export async function offerMcp({ flags, root }: Invocation): Promise<void> {
  const named = flags.mcp as string[] | undefined;
  if (!named && (flags.yes || flags['dry-run'])) {
    return console.log(
      `For coding agents, run this again with --mcp <${Object.keys(CLIENTS).join('|')}>.`,
    );
  }
  const inUse = Object.keys(CLIENTS).filter((name) =>
    CLIENTS[name]?.signs.some((sign) => existsSync(join(root, sign))),
  );
  for (const name of named ?? (inUse.length > 0 ? inUse : ['claude'])) {
    const proposal = propose(root, name);
    if (!proposal) continue;
    console.log(showProposal(proposal));
    if (!flags['dry-run'] && (flags.yes || (await confirm('Let this coding agent use locstamp?'))))
      await applyProposal(root, proposal);
  }
}

function propose(root: string, name: string): Proposal | undefined {
  const { file = '', key = '' } = CLIENTS[name] ?? {};
  const before = readSaved(join(root, file));
  const text = before?.trim() ? before : '{}\n';
  const servers = readJson(text, file)[key] as Record<string, unknown> | undefined;
  return servers?.locstamp
    ? undefined
    : { file, before, after: setInJson(text, [key, 'locstamp'], SERVER) };
}
