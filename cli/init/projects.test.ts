// What `init` makes of whole projects: which files it changes, and what it says.

import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, jest, test } from '@jest/globals';
import { listFiles, writeFiles } from '../../test-fixtures/support/files.ts';
import { emptyProject } from '../../test-fixtures/support/install.ts';
import { detect, installCommand } from './detect.ts';
import { run } from './init.ts';
import { wiringOf } from './wiring.ts';
import { findWorkspace } from './workspace.ts';

type Files = Record<string, string>;

const EMPTY = 'export default {};\n';
const VITEST = 'export default { test: { globals: true } };\n';
const LIBRARY = "export default { build: { lib: { entry: 'a.js' } } };\n";
const WIRED = "import locstamp from 'locstamp/vite';\nexport default { plugins: [locstamp()] };\n";
const BABEL = { 'babel.config.js': 'module.exports = {};\n' };

/** locstamp is among the dependencies, so that nothing is installed. */
const manifest = (uses = '', more = {}) =>
  JSON.stringify({
    dependencies: Object.fromEntries(`${uses} locstamp`.split(' ').map((name) => [name, '*'])),
    ...more,
  });
const using = (uses = '', start?: string) => ({
  'package.json': manifest(uses, { scripts: { start } }),
});
const storybook = (framework: string) => ({
  '.storybook/main.ts': `export default { framework: '@storybook/${framework}' };\n`,
});
const inside = (folder: string, files: Files) =>
  Object.fromEntries(Object.entries(files).map(([file, text]) => [`${folder}/${file}`, text]));
const VITE_APP = { ...using('vite'), 'index.html': '', 'vite.config.ts': EMPTY };

function project(files: Files): string {
  const root = emptyProject('init');
  writeFiles(root, files);
  return root;
}

async function init(root: string) {
  const read = () =>
    new Map(listFiles(root).map((file) => [file, readFileSync(join(root, file), 'utf8')]));
  const lines: unknown[] = [];
  jest.spyOn(console, 'log').mockImplementation((line) => void lines.push(line));
  const before = read();
  const code = (await run({ root, words: [], flags: { yes: true } })) ?? 0;
  const changed = [...read()].flatMap(([file, text]) => (before.get(file) === text ? [] : file));
  return { code, changed, said: lines.join('\n') };
}

async function expectToWire(files: Files, changed: string[]) {
  const root = project(files);
  expect(await init(root)).toMatchObject({ code: 0, changed });
  for (const file of changed) expect(wiringOf(root, file).state).toBe('wired');
  expect(await init(root)).toMatchObject({ code: 0, changed: [] });
}

afterEach(() => void jest.restoreAllMocks());

test.each<[string, Files, string[]]>([
  ['Rsbuild', { ...using(), ...BABEL, 'rsbuild.config.ts': EMPTY }, ['rsbuild.config.ts']],
  ['Rsbuild with no config', using('@rsbuild/core', 'rsbuild --open'), ['rsbuild.config.mjs']],
  [
    'Vue CLI with no config',
    { ...using('@vue/cli-service'), ...BABEL, 'webpack.config.js': 'module.exports = a();' },
    ['vue.config.js'],
  ],
  [
    'Vue CLI among ES modules',
    { 'package.json': manifest('@vue/cli-service', { type: 'module' }) },
    ['vue.config.cjs'],
  ],
  ['CRACO with no config', using('react-scripts @craco/craco', 'craco start'), ['craco.config.js']],
  ['Docusaurus', { ...using(), ...BABEL, 'docusaurus.config.ts': EMPTY }, ['docusaurus.config.ts']],
  [
    'VitePress under docs',
    { ...using('vite'), 'vite.config.ts': VITEST, 'docs/.vitepress/config.mts': EMPTY },
    ['docs/.vitepress/config.mts'],
  ],
  [
    'VitePress with no config',
    using('vitepress vite', 'vitepress dev site'),
    ['site/.vitepress/config.mjs'],
  ],
  [
    'VitePress beside a Vite config',
    { ...using(), 'vite.config.ts': EMPTY, '.vitepress/config.ts': EMPTY },
    ['.vitepress/config.ts'],
  ],
  [
    'VitePress with a computed config',
    { ...using(), 'vite.config.ts': EMPTY, '.vitepress/config.ts': 'export default { ...a };' },
    ['vite.config.ts'],
  ],
  [
    "Storybook, by the app's Vite config",
    { ...VITE_APP, ...storybook('react-vite') },
    ['vite.config.ts'],
  ],
  [
    "Storybook, by the app's new Vite config",
    { ...using('vite', 'vite'), ...storybook('vue3-vite') },
    ['vite.config.mjs'],
  ],
  [
    'Storybook alone',
    { ...using('vite'), ...BABEL, ...storybook('react-vite') },
    ['.storybook/main.ts'],
  ],
  [
    'Storybook, by a wired Vite config',
    { ...using(), 'vite.config.ts': WIRED, ...storybook('react-vite') },
    [],
  ],
  [
    'Storybook beside Next',
    { ...using('next'), 'vite.config.ts': VITEST, ...storybook('nextjs-vite') },
    ['.storybook/main.ts', 'next.config.mjs'],
  ],
  [
    'Storybook on webpack, beside Vite',
    { ...VITE_APP, ...storybook('react-webpack5') },
    ['.storybook/main.ts', 'vite.config.ts'],
  ],
  [
    'an app whose Storybook is wired',
    { ...VITE_APP, '.storybook/main.js': `import a from '@storybook/react-vite';\n${WIRED}` },
    ['vite.config.ts'],
  ],
  [
    "package.json's Babel config",
    { 'package.json': manifest('', { babel: {} }) },
    ['package.json'],
  ],
  [
    'Vite, with react-scripts left over',
    { ...VITE_APP, ...using('react-scripts', 'vite') },
    ['vite.config.ts'],
  ],
  [
    'plugins from another file',
    {
      ...VITE_APP,
      'vite.config.ts': "import base from './base';\nexport default { plugins: base.plugins };",
      'base.ts': WIRED,
    },
    [],
  ],
])('wires %s, once', (_, files, changed) => expectToWire(files, changed));

test.each<[Files, string, string]>([
  [{ ...using('react-scripts vite'), 'vite.config.ts': VITEST }, 'react-scripts', 'craco start'],
  [using('expo react-native'), 'Expo', 'mountInspector'],
  [using('parcel'), 'Parcel', 'locstamp/babel'],
  [using('gatsby'), 'Gatsby', 'No recipe'],
  [using('@remix-run/dev', 'remix dev'), 'Remix', 'No recipe'],
  [{ ...VITE_APP, ...using('ember-source') }, 'Ember', 'No recipe'],
  [
    { 'package.json': '{ "dependencies": { "vue": "^2.7.0", "@vue/cli-service": "5" } }' },
    'Vue 2',
    'No recipe',
  ],
])('names what it cannot wire, case %#', async (files, name, advice) => {
  const { code, changed, said } = await init(project({ ...files, ...BABEL }));
  expect([code, changed]).toEqual([1, []]);
  expect(said).toMatch(new RegExp(`^Found .*${name}[^]*${advice}`));
  expect(said).not.toMatch(/monorepo|workspace/);
});

test('makes no vue.config.js that would replace the settings in package.json', async () => {
  const root = project({ 'package.json': manifest('@vue/cli-service', { vue: { pages: {} } }) });
  expect(await init(root)).toMatchObject({ code: 1, changed: [] });
});

describe("at a workspace's top", () => {
  const PACKAGES = {
    ...inside('apps/web', VITE_APP),
    ...inside('apps/site', using('next', 'next dev')),
    ...inside('packages/ui', { ...using('vite next'), 'vite.config.ts': LIBRARY }),
    ...inside('packages/ui/examples/basic', VITE_APP),
  };
  const APPS = ['apps/site/next.config.mjs', 'apps/web/vite.config.ts'];
  const top = (more = {}) => ({ 'package.json': manifest('vite next', more) });

  test.each<[string, Files]>([
    ['npm', top({ workspaces: ['./apps/*/', 'packages/**'] })],
    ['Yarn', { ...top({ workspaces: { packages: ['apps/*'] } }), ...BABEL }],
    [
      'pnpm',
      {
        ...top(),
        'vite.config.ts': VITEST,
        'pnpm-workspace.yaml':
          'packages: # all\r\n  - \'*/*\'\r\n\r\n# not\r\n  - "!old/*"\r\nother:\r\n  - old/a\r\n',
        ...inside('old/a', VITE_APP),
      },
    ],
    [
      'pnpm, in flow style',
      { ...top(), 'pnpm-workspace.yaml': "packages: ['apps/*',\n  packages/*]\n" },
    ],
    ['Lerna', { ...top(), 'lerna.json': '{ "packages": ["apps/*"] }' }],
    ['Nx', { ...top(), 'nx.json': '{}', 'vite.config.ts': LIBRARY }],
    ['Turborepo', { ...top(), 'turbo.json': '{}' }],
    ['nothing but folders', using('vite')],
  ])('of %s, wires the apps and nothing else', (_, files) =>
    expectToWire({ ...PACKAGES, ...files }, APPS),
  );

  test('wires a manual there, and the apps too', () =>
    expectToWire(
      { ...PACKAGES, ...top({ workspaces: ['apps/*'] }), 'docs/.vitepress/config.ts': EMPTY },
      [...APPS, 'docs/.vitepress/config.ts'],
    ));

  test('that is an app itself, wires that and names the others', async () => {
    const root = project({ ...PACKAGES, ...VITE_APP, ...top({ workspaces: ['apps/*'] }) });
    expect(await init(root)).toMatchObject({
      changed: ['vite.config.ts'],
      said: expect.stringMatching(/--root \S*apps.web/),
    });
  });

  test('with only libraries, names them', async () => {
    const root = project({ ...PACKAGES, ...top({ workspaces: ['packages/*'] }) });
    expect(await init(root)).toEqual({
      code: 1,
      changed: [],
      said: expect.stringContaining('packages/ui'),
    });
  });

  test('goes on past a broken package.json', () => {
    const root = project({
      ...PACKAGES,
      ...top({ workspaces: ['apps/*'] }),
      'apps/site/package.json': '{',
    });
    expect(findWorkspace(root)).toMatchObject({
      apps: [{ folder: 'apps/web' }],
      unreadable: [expect.stringContaining('not valid JSON')],
    });
  });

  test('changes nothing in a folder of unrelated projects', async () => {
    expect(await init(project(PACKAGES))).toMatchObject({ code: 1, changed: [] });
  });

  test.each<[Files, string, string]>([
    [{ 'pnpm-workspace.yaml': '' }, '.', 'pnpm add -D -w'],
    [{ 'pnpm-workspace.yaml': '' }, 'apps/nx', 'pnpm add -D -w'],
    [{ 'pnpm-workspace.yaml': '' }, 'apps/web', 'pnpm add -D'],
    [{ 'yarn.lock': '' }, '.', 'yarn add -D -W'],
    [{ 'yarn.lock': '__metadata:' }, '.', 'yarn add -D'],
    [{ 'bun.lock': '' }, '.', 'bun add -D'],
  ])('with %j, installs for %s by %s', (files, folder, command) => {
    const root = project({
      ...PACKAGES,
      ...top({ workspaces: ['apps/*'] }),
      'apps/nx/project.json': '{}',
      ...files,
    });
    expect(installCommand(detect(join(root, folder))).join(' ')).toBe(`${command} locstamp`);
  });
});

describe("following a config's imports", () => {
  const SHARED =
    "import locstamp from 'locstamp/vite';\nexport const plugins = [locstamp()];\nexport const alias = {};";
  const SHARED_SCRIPT =
    "const { locstamp } = require('locstamp/webpack');\nmodule.exports = { plugins: [locstamp()], alias: {} };";
  const importing = (name: string, from: string) =>
    `import { ${name} } from '${from}';\nexport default { ${name} };`;
  const requiring = (name: string) =>
    `const { ${name} } = require('./b');\nmodule.exports = { ${name} };`;

  test.each<[string, Files, string]>([
    [importing('plugins', './b.js'), { 'b.ts': SHARED }, 'wired'],
    [importing('alias', './b'), { 'b.ts': SHARED }, 'not wired'],
    [
      importing('plugins', './b'),
      { 'b/index.ts': "export * from '../c';", 'c.mjs': SHARED },
      'wired',
    ],
    [requiring('plugins'), { 'b.cjs': SHARED_SCRIPT }, 'wired'],
    [requiring('alias'), { 'b.cjs': SHARED_SCRIPT }, 'not wired'],
    [requiring('plugins'), { 'b.json': '{ "plugins": ["locstamp/babel"] }' }, 'wired'],
    [
      "module.exports = { extends: './b.json' };",
      { 'b.json': '{ "plugins": ["locstamp/babel"] }' },
      'wired',
    ],
    ["import { plugins } from './b';\nexport default {};", { 'b.ts': SHARED }, 'not wired'],
    ["import a from 'locstamp/vite';\nexport default { plugins: [/* a() */] };", {}, 'not wired'],
    [importing('createMiddleware', 'locstamp/server'), {}, 'not wired'],
    [
      importing('a', './b'),
      { 'b.js': "export * from './c';", 'c.js': "export * from './b';" },
      'not wired',
    ],
    [importing('react', 'a-published-plugin'), {}, 'not wired'],
    [importing('plugins', './gone'), {}, 'unknown'],
    [importing('plugins', '#b'), {}, 'unknown'],
    [importing('plugins', './b'), { 'b.js': 'export {' }, 'unknown'],
    ['module.exports = require(`./${mode}`);', {}, 'unknown'],
  ])('%j with %j is %s', (config, files, state) => {
    const root = project({ 'babel.config.js': config, ...files });
    expect(wiringOf(root, 'babel.config.js').state).toBe(state);
  });

  test('reaches a package of the same workspace', () => {
    const root = project({
      'vite.config.js': importing('plugins', 'shared/vite'),
      'shared/package.json': '{ "exports": { "./vite": { "import": "./a.ts" } } }',
      'shared/a.ts': SHARED,
    });
    mkdirSync(join(root, 'node_modules'));
    symlinkSync(join(root, 'shared'), join(root, 'node_modules/shared'), 'junction');
    expect(wiringOf(root, 'vite.config.js')).toMatchObject({ state: 'wired', file: 'shared/a.ts' });
  });

  test('stops in a long chain, and says so', () => {
    const chain = Array.from({ length: 99 }, (_, at) => [
      `${at}.js`,
      `export * from './${at + 1}';`,
    ]);
    expect(wiringOf(project(Object.fromEntries(chain)), '0.js')).toEqual({
      state: 'unknown',
      unchecked: [expect.stringContaining('more than')],
    });
  });
});
