import { expect, test } from '@jest/globals';
import { CLIENTS } from './clients.ts';
import { openConfig } from './config-file.ts';

const codex = (text: string) => openConfig(CLIENTS.codex!, text);
const ENTRY = { command: 'node', args: ['a\\b', 'ü'] };
const BLOCK = '[mcp_servers.locstamp]\ncommand = "node"\nargs = ["a\\\\b", "ü"]\n';
const INLINE = 'locstamp = { command = "node", args = ["a\\\\b", "ü"] }';

test.each([
  'model = "a" # note\n',
  '\uFEFFa = 1\n',
  '# [mcp_servers.locstamp]\n',
  'text = """\n[mcp_servers.locstamp]\n\\"""\\\n ""."""""\nraw = \'\'\'\n[a]\'\'\'\n',
  'list = [\n  [1_000, -2.5e3], # [a]\n  { a.b = 0xff },\n]\nat = 1979-05-27 07:32:00Z\n',
  "[projects.'C:\\code']\nconstructor = true\n[[a.b]]\n[a.b.c]\n[[a.b]]\n[a.b.c]\n[a]\n",
  'mcp_servers.other.command = "a"\n',
  '[mcp_servers]\nother = { command = "a" }\n[profiles.a.mcp_servers.locstamp]\n',
])('TOML gets a table after every byte of %j', (text) => {
  expect(codex(text).entry).toBeUndefined();
  expect(codex(text).with(ENTRY)).toBe(`${text}\n${BLOCK}`);
  expect(codex(`${text}\n${BLOCK}`).entry).toEqual(ENTRY);
});

test.each([
  ['', BLOCK],
  ['a = 1', `a = 1\n\n${BLOCK}`],
  ['a = 1\r\n', `a = 1\n\n${BLOCK}`.replaceAll('\n', '\r\n')],
  ['mcp_servers = {}\n', `mcp_servers = { ${INLINE} }\n`],
  ['mcp_servers = { a = {} }\n', `mcp_servers = { ${INLINE}, a = {} }\n`],
  ['[mcp_servers.locstamp]\ncommand = "node"\nargs = [\n  "old",\n]\n[b]', `${BLOCK}[b]`],
])('TOML %j becomes %j', (before, after) => {
  expect(codex(before).with(ENTRY)).toBe(after);
});

test.each([
  '[ "mcp_servers" . \'locstamp\' ]\ncommand = "a"',
  '[mcp_servers]\nlocstamp.command = "\\u0061"',
  'mcp_servers = { locstamp = { command = "a" } }',
])('finds the entry in %j', (text) => {
  expect(codex(text).entry).toEqual({ command: 'a' });
});

test.each([
  'a = ',
  'a = word',
  'a = 01',
  'a = "open',
  'a = "C:\\code"',
  'a = """open',
  'a = [1 2]',
  'a = [1}',
  'a = 1 b = 2',
  'ok = 2',
  '[a',
  '[ok]',
  '{ "a": 1 }',
  'a = { b = 1, b = 2 }',
])('names the line of %j', (line) => {
  expect(() => codex(`ok = 1\n${line}`)).toThrow(/config\.toml:2:\d+ is not valid TOML/);
});

test.each(['[a]\n[a]', 'a = {}\n[a.b]', 'a = []\n[[a]]', 'a.b = 1\n[a]'])(
  'a table is defined once: %j',
  (text) => expect(() => codex(text)).toThrow(/not valid TOML/),
);

test.each([
  ['codex', '[[mcp_servers]]'],
  ['codex', 'mcp_servers = 1'],
  ['claude', '{ "mcpServers": [] }'],
  ['vscode', '{ "servers": null }'],
])('%s: %s is no place for a server', (name, text) => {
  expect(() => openConfig(CLIENTS[name]!, text)).toThrow(/must hold servers by their names/);
});
