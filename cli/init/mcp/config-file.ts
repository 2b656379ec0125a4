import { readJson, setInJson } from '../../../integrations/json-file.ts';
import { LocstampError } from '../../../shared-loc/browser/error.ts';
import { isRecord } from '../../../shared-loc/check-options.ts';
import type { Client } from './clients.ts';
import type { Entry } from './launcher.ts';
import { readToml, setInToml } from './toml.ts';

const NAME = 'locstamp';

export interface ConfigFile {
  /** The server that has our name, whoever wrote it. */
  entry: unknown;
  /** The whole text, with this entry in that place. */
  with(entry: Entry): string;
}

export function openConfig(client: Client, text: string): ConfigFile {
  return client.file.endsWith('.toml') ? openToml(client, text) : openJson(client, text);
}

function openJson(client: Client, saved: string): ConfigFile {
  const text = saved.trim() ? saved : '{}\n';
  return {
    entry: serversIn(readJson(text, client.file), client)[NAME],
    with: (entry) => setInJson(text, [client.key, NAME], entry),
  };
}

function openToml(client: Client, text: string): ConfigFile {
  return {
    entry: serversIn(readToml(text, client.file), client)[NAME],
    with: (entry) => setInToml(text, client.file, [client.key, NAME], entry),
  };
}

function serversIn(config: Record<string, unknown>, { file, key }: Client) {
  const { [key]: servers = {} } = config;
  if (isRecord(servers)) return servers;
  throw new LocstampError(
    'BAD_ARGUMENT',
    `"${key}" in ${file} must hold servers by their names. Fix that first.`,
  );
}
