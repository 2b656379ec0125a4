// Each changed config is evaluated, and its plugins are read as its host would read them.

import { expect, test } from '@jest/globals';
import { transformSync } from 'esbuild';
import { Unsafe } from './config-syntax.ts';
import { HOSTS, STORYBOOKS, vitePress } from './hosts.ts';
import { isWired } from './wiring.ts';

const hostOf = (file: string, text: string) =>
  [...HOSTS, vitePress, ...STORYBOOKS].find(
    ({ config, holds }) => config.test(file) && (holds?.test(text) ?? true),
  )!;
const add = (file: string, text: string) => hostOf(file, text).add(text, file, undefined);

/** A plugin is its own name, and every other import passes on what it gets. */
function evaluate(file: string, text: string) {
  const source = /\.[cm]?[jt]s$/.test(file) ? text : `export default ${text.replace('\uFEFF', '')}`;
  const module = { exports: {} as any };
  const require = (name: string) => {
    const call = name.startsWith('locstamp/') ? () => name : (first: unknown) => first;
    const names = [
      'locstamp',
      'defineConfig',
      'defineConfigWithTheme',
      'defineMain',
      'withMermaid',
    ];
    const mergeConfig = (a: any, b: any) => ({ plugins: [...a.plugins, ...(b.plugins ?? [])] });
    return Object.assign(call, Object.fromEntries(names.map((each) => [each, call])), {
      mergeConfig,
    });
  };
  const { code } = transformSync(source, { loader: 'ts', format: 'cjs' });
  new Function('module', 'require', code)(module, require);
  const config = module.exports.default ?? module.exports;
  return typeof config === 'function' ? config({ cache() {}, env: () => false }) : config;
}

const base = () => ({ plugins: ['own'] });

const PLUGINS_OF: Record<string, (config: any) => unknown> = {
  Vite: (config) => config.plugins,
  Rsbuild: (config) => config.plugins,
  Babel: (config) => (config.babel ?? config).plugins,
  VitePress: (config) => config.vite.plugins,
  CRACO: ({ webpack }) => webpack.plugins.add ?? webpack.plugins,
  Docusaurus: ({ plugins }) =>
    plugins.flatMap((each: any) => (each.at ? each : each().configureWebpack().plugins)),
  Storybook: async (config) =>
    (await (config.viteFinal ?? config.webpackFinal ?? config.rsbuildFinal)(base())).plugins,
  'Vue CLI': ({ configureWebpack: given }) => {
    const config = base();
    const more = typeof given === 'function' ? given(config) : given;
    return [...config.plugins, ...(more?.plugins ?? [])];
  },
};

const [VITE, WEBPACK, RSBUILD, BABEL] = ['vite', 'webpack', 'rsbuild', 'babel'].map(
  (entry) => `locstamp/${entry}`,
);

const CASES: [string, string, unknown[]][] = [
  [
    'rsbuild.config.ts',
    "import { defineConfig } from '@rsbuild/core';\n\nexport default defineConfig({\n  plugins: ['a'],\n});\n",
    ['a', RSBUILD],
  ],
  [
    'vite.config.ts',
    "import { mergeConfig } from 'vite';\nexport default mergeConfig({ plugins: ['a'] }, { base: '/' });",
    ['a', VITE],
  ],
  [
    'vite.config.ts',
    "const ci = false;\nexport default { plugins: ['a'], ...(ci && { base: '/' }) };",
    ['a', VITE],
  ],
  [
    'vue.config.js',
    "const { defineConfig } = require('@vue/cli-service')\nmodule.exports = defineConfig({\n  transpileDependencies: true\n})\n",
    ['own', WEBPACK],
  ],
  [
    'vue.config.js',
    "module.exports = {\n  configureWebpack: { plugins: ['a'] }\n}",
    ['own', 'a', WEBPACK],
  ],
  [
    'vue.config.js',
    "module.exports = {\n  configureWebpack: c => { // why\n    if (c.mode) return\n    c.plugins.push('a')\n  }\n}",
    ['own', WEBPACK, 'a'],
  ],
  [
    'vue.config.cjs',
    "module.exports = { configureWebpack(config) { return { plugins: ['a'] } } }",
    ['own', WEBPACK, 'a'],
  ],
  [
    'vue.config.mjs',
    "export default { configureWebpack: () => ({ name: 'a' }) }",
    ['own', WEBPACK],
  ],
  ['craco.config.js', 'module.exports = {\n  style: {},\n};', [WEBPACK]],
  ['craco.config.js', "module.exports = () => ({ webpack: { plugins: ['a'] } });", ['a', WEBPACK]],
  [
    'craco.config.ts',
    "export default { webpack: { alias: {}, plugins: { remove: ['b'] } } } as C;",
    [WEBPACK],
  ],
  [
    'docusaurus.config.ts',
    "import type {Config} from '@docusaurus/types';\n\nconst config: Config = {\n  title: 'a',\n};\n\nexport default config;\n",
    [WEBPACK],
  ],
  [
    'docusaurus.config.js',
    "// @ts-check\nasync function create() {\n  const title = () => { return 'a'; };\n  return { title, plugins: ['a'] };\n}\nmodule.exports = create;",
    ['a', WEBPACK],
  ],
  [
    'docs/.vitepress/config.mts',
    'import { defineConfig } from \'vitepress\'\n\nexport default defineConfig({\n  title: "a",\n})\n',
    [VITE],
  ],
  [
    '.vitepress/config/index.ts',
    "import { withMermaid, defineConfigWithTheme } from 'a'\nexport default withMermaid(defineConfigWithTheme<T>({ vite: { plugins: ['a'] } }))",
    ['a', VITE],
  ],
  [
    '.storybook/main.ts',
    'import type { StorybookConfig } from \'@storybook/nextjs\';\n\nconst config: StorybookConfig = {\n  "framework": "@storybook/nextjs"\n};\nexport default config;',
    ['own', WEBPACK],
  ],
  [
    '.storybook/main.ts',
    "import { defineMain } from '@storybook/nextjs-vite/node';\nexport default defineMain({\n  async viteFinal(config: C) {\n    return { ...config, base: '/' };\n  },\n});",
    ['own', VITE],
  ],
  [
    '.storybook/main.js',
    "import { mergeConfig } from 'vite';\nexport default { framework: '@storybook/vue3-vite', viteFinal: async (c) => mergeConfig(c, { plugins: ['a'] }) };",
    ['own', VITE, 'a'],
  ],
  [
    '.storybook/main.cjs',
    "const webpackFinal = (c) => ({ ...c });\nmodule.exports = { framework: { name: '@storybook/react-webpack5' }, webpackFinal };",
    ['own', WEBPACK],
  ],
  [
    '.storybook/main.ts',
    "export default { framework: 'storybook-react-rsbuild' } satisfies C;",
    ['own', RSBUILD],
  ],
  [
    'babel.config.js',
    "module.exports = function (api) {\n  api.cache(true);\n  if (api.env('x')) throw new Error();\n  return {\n    presets: ['a'],\n  };\n};",
    [BABEL],
  ],
  [
    'babel.config.mjs',
    'export default function config() { const plugins = ["a"]; return { plugins }; }',
    ['a', BABEL],
  ],
  [
    'babel.config.cts',
    "import type { C } from '@babel/core';\nexport = { plugins: [['a', {}]] } satisfies C;",
    [['a', {}], BABEL],
  ],
  ['.babelrc.cjs', 'module.exports = {};', [BABEL]],
  ['.babelrc', "{\n  // JSON5\n  presets: ['a'],\n}", [BABEL]],
  ['babel.config.json', '{\n  "presets": []\n}\n', [BABEL]],
  ['package.json', '{\n  "name": "a",\n  "babel": {\n    "presets": []\n  }\n}\n', [BABEL]],
];

test.each(CASES)('%s, case %#', async (file, text, plugins) => {
  for (const before of [text, `\uFEFF${text}\n`.replaceAll('\n', '\r\n')]) {
    const after = add(file, before);
    const config = await evaluate(file, after);
    expect(await PLUGINS_OF[hostOf(file, text).name]!(config)).toEqual(plugins);
    expect([isWired(before), isWired(after)]).toEqual([false, true]);
    if (file.endsWith('.json')) JSON.parse(after.replace('\uFEFF', ''));
    if (before !== text) expect(after).not.toMatch(/^[^\uFEFF]|[^\r]\n/);
  }
});

test.each([
  ['vue.config.js', "module.exports = { configureWebpack: require('./webpack') };"],
  ['vue.config.js', 'module.exports = { configureWebpack({ plugins }) {} };'],
  ['craco.config.js', 'module.exports = { webpack: { plugins: { add: make() } } };'],
  ['.storybook/main.js', "export default { ...base, framework: '@storybook/react-vite' };"],
  ['babel.config.js', 'let plugins = []; plugins = other(); module.exports = { plugins };'],
  ['babel.config.js', 'function a() { return a; } module.exports = a;'],
  ['babel.config.js', 'const config = {}; config.plugins = [a]; module.exports = config;'],
  ['.babelrc', '{ "plugins": "a" }'],
])('%s is left to the user when it is %s', (file, text) => {
  expect(() => add(file, text)).toThrow(Unsafe);
});
