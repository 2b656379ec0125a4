import { readJson, setInJson } from '../../../integrations/json-file.ts';
import { LocstampError } from '../../../shared-loc/browser/error.ts';
import { isRecord } from '../../../shared-loc/check-options.ts';
import type { Client } from './clients.ts';
import type { Entry } from './launcher.ts';
import { readToml } from './toml.ts';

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
  const { root, rangeOf } = readToml(text, client.file);
  const servers = serversIn(root, client);
  const present = servers[NAME];
  const splice = ([start, end]: [number, number], piece: string) =>
    text.slice(0, start) + piece + text.slice(end);

  function withEntry(entry: Entry): string {
    // An entry is replaced only if it is ours, and those differ in their arguments alone.
    const args = isRecord(present) && rangeOf(present.args);
    if (args) return splice(args, tomlValue(entry.args ?? []));
    const pairs = Object.entries(entry).map(([key, value]) => `${key} = ${tomlValue(value)}`);
    // No header can add to an inline table.
    const [brace] = rangeOf(servers) ?? [];
    if (brace !== undefined) {
      const comma = Object.keys(servers).length > 0 ? ',' : ' ';
      return splice([brace + 1, brace + 1], ` ${NAME} = { ${pairs.join(', ')} }${comma}`);
    }
    const gap = text === '' ? [] : text.endsWith('\n') ? [''] : ['', ''];
    const lines = [...gap, `[${client.key}.${NAME}]`, ...pairs, ''];
    return text + lines.join(text.includes('\r\n') ? '\r\n' : '\n');
  }
  return { entry: present, with: withEntry };
}

/** A string of JSON is one of TOML too. */
function tomlValue(value: string | string[]): string {
  return Array.isArray(value) ? `[${value.map(tomlValue).join(', ')}]` : JSON.stringify(value);
}

function serversIn(config: Record<string, unknown>, { file, key }: Client) {
  const { [key]: servers = {} } = config;
  if (isRecord(servers)) return servers;
  throw new LocstampError(
    'BAD_ARGUMENT',
    `"${key}" in ${file} must hold servers by their names. Fix that first.`,
  );
}
