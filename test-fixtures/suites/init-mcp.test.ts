// `init --mcp`: what it writes is started as each client documents, and asked by a real MCP client.

import { copyFileSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { parse as parseToml } from 'smol-toml';
import { commandIn, runToEnd } from '../support/command.ts';
import { writeFiles } from '../support/files.ts';
import { emptyProject, INSTALL_TIMEOUT, installPackages } from '../support/install.ts';
import { connectTo } from '../support/mcp.ts';
import { oldestNode } from '../support/oldest-node.ts';
import { workFolder } from '../support/paths.ts';
import { installWithPnpm } from '../support/pnpm.ts';
import { run } from '../support/run.ts';
import { addLocstamp, packTarball } from '../support/tarball.ts';

const FILES = {
  claude: '.mcp.json',
  cursor: '.cursor/mcp.json',
  vscode: '.vscode/mcp.json',
  gemini: '.gemini/settings.json',
  codex: '.codex/config.toml',
};
type Name = keyof typeof FILES;
const NAMES = Object.keys(FILES) as Name[];
const ALL = ['--yes', ...NAMES.flatMap((name) => ['--mcp', name])];
const NPX = { command: 'npx', args: ['--no', 'locstamp', 'mcp'] };

const installed = emptyProject('init-mcp');
let tools: string;
beforeAll(async () => {
  await addLocstamp(installed);
  const dependencies = { '@yarnpkg/cli-dist': '4.18.1' };
  tools = await installPackages({ dependencies });
}, INSTALL_TIMEOUT);

const app = (folder: string, locstamp = 'file:../../locstamp.tgz') => ({
  [`${folder}/package.json`]: JSON.stringify({
    name: folder.split('/').at(-1),
    devDependencies: { locstamp },
  }),
  [`${folder}/vite.config.js`]: 'export default {\n  plugins: [],\n};\n',
  [`${folder}/index.html`]: '',
  [`${folder}/App.jsx`]: 'export const App = () => <h1>Hello</h1>;\n',
});

function project(files: Record<string, string>) {
  const top = emptyProject('my repo');
  writeFiles(top, files);
  const read = (file: string) => readFileSync(join(top, file), 'utf8');
  const entryOf = (name: Name) => {
    const parse = name === 'codex' ? (parseToml as typeof JSON.parse) : JSON.parse;
    const key = { vscode: 'servers', codex: 'mcp_servers' }[name as string] ?? 'mcpServers';
    return parse(read(FILES[name]))[key].locstamp;
  };
  const init = (args: string[], cwd = '', input = '') =>
    runToEnd([...commandIn(installed), 'init', ...args], join(top, cwd), input);
  const written = () => NAMES.filter((name) => existsSync(join(top, FILES[name])));
  return { top, read, entryOf, init, written, readAll: () => Object.values(FILES).map(read) };
}

const workspace = (files: Record<string, string> = {}) =>
  project({ 'package.json': '{ "workspaces": ["apps/*"] }', ...app('apps/web'), ...files });

/** Starts an entry as its client does, and from outside the project if the client can name that. */
async function expectServer(name: Name, entry: any, top: string) {
  const expands = name === 'cursor' || name === 'vscode';
  const expand = (text: string) => (expands ? text.replaceAll('${workspaceFolder}', top) : text);
  const start = { gemini: top, codex: join(top, 'apps/web') }[name as string];
  const args: string[] = entry.args.map(expand);
  expect(args.join()).not.toMatch(/[$%"\n]/);
  // The script must run on any Node that the client finds.
  const PATH = name === 'claude' ? (await oldestNode()).PATH! : dirname(process.execPath);
  const { client, use } = await connectTo({
    command: entry.command,
    args,
    cwd: entry.cwd ? expand(entry.cwd) : (start ?? emptyProject('elsewhere')),
    env: { PATH, ...(name === 'claude' && { CLAUDE_PROJECT_DIR: top }) },
  });
  try {
    expect((await use('status')).folder).toBe(start ?? top);
    expect((await use('search', { text: 'Hello' })).tags[0]).toMatchObject({ name: 'h1' });
  } finally {
    await client.close();
  }
}

async function installWithYarn(top: string) {
  copyFileSync((await packTarball()).tarball, join(top, 'locstamp.tgz'));
  writeFiles(top, { 'yarn.lock': '' });
  await run([join(tools, 'node_modules/.bin/yarn'), 'install'], top, {
    YARN_NPM_REGISTRY_SERVER: (await run(['npm', 'config', 'get', 'registry'], tools)).trim(),
    YARN_GLOBAL_FOLDER: workFolder('yarn'),
    YARN_NODE_LINKER: 'pnp',
    YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
    YARN_ENABLE_TELEMETRY: 'false',
  });
  expect(existsSync(join(top, '.pnp.cjs'))).toBe(true);
}

describe.each([
  ['hoisted to the top', addLocstamp],
  [
    'in the app alone, under pnpm',
    (top: string) => {
      writeFiles(top, { 'pnpm-workspace.yaml': 'packages: [apps/*]\n' });
      return installWithPnpm(top);
    },
  ],
  ['in the app alone, under Yarn PnP', installWithYarn],
])('with locstamp %s', (_, install) => {
  const { top, init, entryOf, readAll } = workspace();
  beforeAll(async () => {
    await install(top);
    expect(await init([...ALL, '--root', 'apps/web'])).toMatchObject({ code: 0 });
  }, INSTALL_TIMEOUT);

  test.each(NAMES)('%s reaches the server', (name) => expectServer(name, entryOf(name), top));

  test('a second run, also for another app, changes nothing', async () => {
    const before = readAll();
    expect(before.join()).not.toContain(top);
    writeFiles(top, app('apps/admin'));
    for (const folder of ['apps/web', 'apps/admin'])
      expect((await init(ALL, folder)).stdout).toContain('config.toml already has locstamp');
    expect(readAll()).toEqual(before);
    expect(existsSync(join(top, 'apps/web/.vscode'))).toBe(false);
  });
});

test('a single package gets the fields that each client documents', async () => {
  const { top, init, entryOf } = project(app('.'));
  await addLocstamp(top);
  await init(ALL);
  const fields = NAMES.map((name) => ({ ...entryOf(name), args: undefined }));
  const [plain, typed] = [{ command: 'node' }, { command: 'node', type: 'stdio' }];
  expect(fields).toEqual([typed, typed, { ...typed, cwd: '${workspaceFolder}' }, plain, plain]);
  for (const name of ['claude', 'cursor'] as const) await expectServer(name, entryOf(name), top);
});

test('from the top, the entry names an app, and is mended when that has gone', async () => {
  const { top, init, entryOf } = workspace(app('apps/admin'));
  await init(ALL);
  for (const name of NAMES) expect(entryOf(name).args[2]).toMatch(/\/apps\/admin$/);
  rmSync(join(top, 'apps/admin'), { recursive: true });
  await init(ALL, 'apps/web');
  for (const name of NAMES) expect(entryOf(name).args[2]).toMatch(/\/apps\/web$/);
});

test.each([
  ['named from above', {}, '', ['--root', 'web'], ''],
  ['in a repository that uses the client', { '.git/HEAD': '', '.vscode/a': '' }, 'web', [], ''],
  ['in a repository that does not', { '.git/HEAD': '' }, 'web', [], 'web'],
  ['that is a repository of its own', { 'web/.git/HEAD': '' }, '', ['--root', 'web'], 'web'],
])('outside a monorepo, an app %s', async (_, files, cwd, args, opened) => {
  const { top, init } = project({ ...app('web'), ...files });
  await init(['--yes', '--mcp', 'vscode', ...args], cwd);
  expect(['', 'web'].filter((at) => existsSync(join(top, at, FILES.vscode)))).toEqual([opened]);
});

test('offers the config of the clients in use, and keeps their other servers', async () => {
  const { init, read, written } = workspace({
    [FILES.vscode]: '{\n  // Ours\n  "servers": { "other": {} }\n}',
  });
  await init(['--yes'], 'apps/web');
  await init(['--dry-run', '--mcp', 'vscode'], 'apps/web');
  expect(read(FILES.vscode)).not.toContain('locstamp');
  await init([], 'apps/web', 'y\n');
  expect(read(FILES.vscode)).toMatch(/Ours[^]*"other"[^]*"locstamp": \{\s+"type": "stdio"/);
  expect(written()).toEqual(['vscode']);
});

test("the npx entry still starts and is offered an upgrade, and the user's own stays", async () => {
  const own = {
    [FILES.cursor]: JSON.stringify({ mcpServers: { locstamp: { ...NPX, env: { A: 'b' } } } }),
    [FILES.codex]: '[mcp_servers."locstamp"]\ncommand = "mine"\n',
  };
  const { top, init, read, entryOf } = workspace({
    [FILES.claude]: JSON.stringify({ mcpServers: { locstamp: NPX } }),
    ...own,
  });
  await addLocstamp(top);
  const { client, use } = await connectTo({ ...NPX, cwd: top });
  expect((await use('status')).folder).toBe(top);
  await client.close();
  await init(['--mcp', 'claude'], 'apps/web', 'y\nn\n');
  expect(entryOf('claude')).toEqual(NPX);
  await init(ALL, 'apps/web');
  await expectServer('claude', entryOf('claude'), top);
  expect(Object.keys(own).map(read)).toEqual(Object.values(own));
});

test.each([
  ['gemini', '{\n  "theme": \n}', /settings\.json:3:1 is not valid JSON/],
  ['codex', 'a = 1\nmodel = gpt\n', /config\.toml:2:9 is not valid TOML/],
] as const)('a broken config of %s is named, and none is written', async (name, text, error) => {
  const { init, read, written } = workspace({ [FILES[name]]: text });
  expect(await init(ALL, 'apps/web')).toMatchObject({ code: 1, all: expect.stringMatching(error) });
  expect([written(), read(FILES[name])]).toEqual([[name], text]);
});
