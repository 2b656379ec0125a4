import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { LocstampError } from '../../shared-loc/browser/error.ts';
import { readSaved } from '../../shared-loc/origin.ts';
import type { Invocation } from '../command.ts';
import { CLIENTS, type Client } from './mcp/clients.ts';
import { openConfig } from './mcp/config-file.ts';
import { entryFor, installIn, isNpxEntry } from './mcp/launcher.ts';
import { findInstall, isUsedIn, openedFolder, stillHolds } from './mcp/places.ts';
import { applyProposal, confirm, showProposal, type Proposal } from './propose.ts';

const NAMES = Object.keys(CLIENTS);

export function checkClientNames({ flags }: Invocation): void {
  const unknown = (flags.mcp as string[] | undefined)?.find((name) => !NAMES.includes(name));
  if (unknown !== undefined)
    throw new LocstampError('BAD_OPTION', `--mcp takes ${NAMES.join(', ')}, not "${unknown}".`);
}

/** Letting an agent in is a choice of its own, so `--yes` covers only the clients that `--mcp` names. */
export async function offerMcp(invocation: Invocation): Promise<void> {
  const { flags, root } = invocation;
  if (!flags.mcp && (flags.yes || flags['dry-run']))
    return console.log(`For coding agents, run this again with --mcp <${NAMES.join('|')}>.`);
  // All are read first, so that a broken file stops the run before any is written.
  const offers = chooseClients(invocation).map((client) => {
    const top = openedFolder(invocation, client);
    return { client, top, proposal: propose(client, top, root) };
  });
  for (const { client, top, proposal } of offers) {
    if (!proposal) {
      if (flags.mcp) console.log(`${client.file} already has locstamp.`);
      continue;
    }
    if (top !== root) console.log(`\nIn ${top}, the folder to open in your coding agent:`);
    console.log(showProposal(proposal));
    const question = 'Let this coding agent use locstamp?';
    if (flags['dry-run'] || !(flags.yes || (await confirm(question)))) continue;
    await applyProposal(top, proposal);
    if (client.hint) console.log(client.hint);
  }
}

function chooseClients(invocation: Invocation): Client[] {
  const byName = (names: string[]) => [...new Set(names)].flatMap((name) => CLIENTS[name] ?? []);
  if (invocation.flags.mcp) return byName(invocation.flags.mcp as string[]);
  const inUse = byName(NAMES).filter((client) =>
    [invocation.root, openedFolder(invocation, client)].some((folder) => isUsedIn(folder, client)),
  );
  return inUse.length > 0 ? inUse : byName(['claude']);
}

function propose(client: Client, top: string, root: string): Proposal | undefined {
  const before = readSaved(join(top, client.file));
  const config = openConfig(client, before ?? '');
  const install = findInstall(top, root);
  // One server finds every app of the workspace, so an entry that works stays, whichever app it names.
  const named = installIn(client, config.entry);
  const isStale = named && !isDeepStrictEqual(named, install) && !stillHolds(top, named);
  return config.entry === undefined || isStale || isNpxEntry(config.entry)
    ? { file: client.file, before, after: config.with(entryFor(client, install)) }
    : undefined;
}
