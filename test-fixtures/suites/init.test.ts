// The conversation of `init`. The conformance suite shows that its changes give stamped apps.

import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from '@jest/globals';
import { commandIn, runToEnd } from '../support/command.ts';
import { writeFiles } from '../support/files.ts';
import { emptyProject, INSTALL_TIMEOUT } from '../support/install.ts';
import { addLocstamp } from '../support/tarball.ts';

const CONFIG = 'export default {\n  plugins: [vue()],\n};\n';
const installed = emptyProject('init');
beforeAll(() => addLocstamp(installed), INSTALL_TIMEOUT);

function monorepo(files: Record<string, string> = {}) {
  const top = emptyProject('monorepo');
  writeFiles(top, {
    'pnpm-lock.yaml': '',
    'web/package.json': '{ "dependencies": { "vue": "3", "locstamp": "0" } }',
    'web/vite.config.js': CONFIG,
    ...files,
  });
  return {
    top,
    init: (args: string[], input = '') =>
      runToEnd([...commandIn(installed), 'init', '--root', 'web', ...args], top, input, {
        PATH: join(top, 'bin'),
      }),
    read: (file = 'vite.config.js') => readFileSync(join(top, 'web', file), 'utf8'),
  };
}

test.each([
  [['--dry-run'], 'y\n', false],
  [[], '', false],
  [[], 'n\n', false],
  [[], 'y\n', true],
  [['--yes'], '', true],
])(
  'with %j and the answer %j, shows the change and applies it: %s',
  async (args, answer, applies) => {
    const { init, read } = monorepo();
    const { code, stdout } = await init(args, answer);
    expect(stdout).toContain('Found Vue, Vite, with pnpm.');
    expect(stdout).toContain('  -   plugins: [vue()],\n  +   plugins: [vue(), locstamp()],');
    expect([code, read() !== CONFIG]).toEqual([0, applies]);
  },
);

test('a second run changes nothing', async () => {
  const { init, read } = monorepo();
  await init(['--yes']);
  const once = read();
  expect([(await init(['--yes'])).stdout, read()]).toEqual([
    expect.stringContaining('already has locstamp'),
    once,
  ]);
});

test.each(['export default merge(a, b);', 'export default {'])(
  'prints the snippet for %j',
  async (config) => {
    const { init, read } = monorepo({ 'web/vite.config.js': config });
    expect(await init(['--yes'])).toMatchObject({
      code: 1,
      stdout: expect.stringContaining("from 'locstamp/vite'"),
    });
    expect(read()).toBe(config);
  },
);

test('makes a config for a Next app that has none', async () => {
  const { init, read } = monorepo({
    'web/package.json': '{ "dependencies": { "next": "16", "locstamp": "0" } }',
  });
  await init(['--yes']);
  expect([read('next.config.mjs'), read()]).toEqual([
    expect.stringContaining('export default withLocstamp({});'),
    CONFIG,
  ]);
});

test.each([0, 1])(
  "installs with the project's package manager, and stops if that exits with %i",
  async (exit) => {
    // A stand-in, since locstamp's name in a registry would not be this build.
    const { top, init, read } = monorepo({
      'web/package.json': '{}',
      'bin/pnpm': `#!/bin/sh\necho "$@" > ran; exit ${exit}`,
    });
    chmodSync(join(top, 'bin/pnpm'), 0o755);
    await init(['--dry-run']);
    expect(existsSync(join(top, 'web/ran'))).toBe(false);
    expect([(await init(['--yes'])).code, read('ran'), read() === CONFIG]).toEqual([
      exit,
      'add -D locstamp\n',
      exit === 1,
    ]);
  },
);

test('wires each of two bundlers, once over its config files', async () => {
  const { init, read } = monorepo({
    'web/webpack.common.js': 'module.exports = {};',
    'web/webpack.dev.js': 'module.exports = {};',
  });
  await init(['--yes']);
  expect(
    [read(), read('webpack.common.js'), read('webpack.dev.js')].map((text) =>
      text.includes('locstamp()'),
    ),
  ).toEqual([true, true, false]);
});
