import { copyFileSync, cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { emptyProject, INSTALL_TIMEOUT, NPM_INSTALL, readPackageJson } from '../support/install.ts';
import { OLDEST_NODE, oldestNode } from '../support/oldest-node.ts';
import { checkout } from '../support/paths.ts';
import { run, type Env } from '../support/run.ts';
import { packTarball, snapshotSources } from '../support/tarball.ts';

/** What apps/consumer/probe.cjs prints for each entry. */
const RESULTS: Record<string, unknown> = {
  locstamp: { file: 'a.jsx', line: 2, column: 3 },
  'locstamp/babel': 'function',
  'locstamp/swc': '<p data-loc="a.jsx:1:1"></p>',
  'locstamp/html': '<p data-loc="a.html:1:1"></p>',
  'locstamp/svelte': 'function',
  'locstamp/vue': 'function',
  'locstamp/rehype': { 'data-loc': 'a.md:1:1' },
  'locstamp/vite': 'locstamp',
  'locstamp/angular': ['locstamp', 'function', 'MISSING_COMPILER'],
  'locstamp/webpack': ['pre', 'loader.cjs'],
  'locstamp/rspack': ['pre', 'loader.cjs'],
  'locstamp/rsbuild': ['locstamp', 'function'],
  'locstamp/loader': '<p data-loc="a.jsx:1:1"></p>',
  'locstamp/esbuild': 'locstamp',
  'locstamp/next': ['/shop', 'function'],
  'locstamp/nuxt': 'locstamp',
  'locstamp/astro': ['locstamp', 'MISSING_COMPILER'],
  'locstamp/inspector': ['function', 'function'],
  'locstamp/server': 'next',
};

const HOSTS =
  /(^|\/)(@angular|@babel|@rspack|@vue|react|preact|solid-js|svelte|vue|vite|webpack|esbuild|next|nuxt|typescript)(\/|$)/;

const manifest = readPackageJson(checkout);
const entries = Object.keys(manifest.exports)
  .filter((path) => path !== './package.json')
  .map((path) => path.replace('.', 'locstamp'));

const tool = (name: string) => join(checkout, 'node_modules/.bin', name);

/** A repository of the work tree, so that the test sees what isn't committed yet. */
async function gitUrl(): Promise<string> {
  const { dir } = snapshotSources();
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
  await run(['git', 'init'], dir);
  await run(['git', 'add', '.'], dir);
  await run(['git', ...author, 'commit', '--no-gpg-sign', '--message', 'Snapshot'], dir);
  return `git+${pathToFileURL(dir)}`;
}

describe.each([
  ['npm pack', async () => (await packTarball()).tarball],
  ['a git URL', gitUrl],
])(`installed from %s on Node ${OLDEST_NODE}`, (_, source) => {
  let dir: string;
  let env: Env;

  beforeAll(async () => {
    env = await oldestNode();
    dir = emptyProject('consumer');
    cpSync(join(checkout, 'test-fixtures/apps/consumer'), dir, { recursive: true });
    await run([...NPM_INSTALL, await source()], dir, env);
  }, INSTALL_TIMEOUT);

  test('runs on the oldest Node that `engines` allows', async () => {
    const version = (await run(['node', '--print', 'process.versions.node'], dir, env)).trim();
    expect(`>=${version}`).toBe(`${manifest.engines.node}.0`);
  });

  describe.each(['import', 'require'])('through %s', (how) => {
    test.each(entries)('%s works', async (entry) => {
      // Jest and other loaders can't require an ES module, as this Node can.
      const node = ['node', '--no-experimental-require-module'];
      const printed = await run([...node, 'probe.cjs', how, entry], dir, env);
      expect(JSON.parse(printed)).toEqual(RESULTS[entry]);
    });
  });

  test('type-checks from ESM and CommonJS, with no framework installed', async () => {
    copyFileSync(join(dir, 'types.mts'), join(dir, 'types.cts'));
    await expect(run([tool('tsc')], dir)).resolves.toBe('');
  });

  test('brings at most 25 packages, and no framework', () => {
    const lock = readFileSync(join(dir, 'node_modules/.package-lock.json'), 'utf8');
    const packages = Object.keys(JSON.parse(lock).packages);
    expect(packages).toContain('node_modules/locstamp');
    expect(packages.length).toBeLessThanOrEqual(25);
    expect(packages.filter((path) => HOSTS.test(path))).toEqual([]);
  });
});

describe('the tarball', () => {
  let tarball: string;
  beforeAll(async () => {
    ({ tarball } = await packTarball());
  }, INSTALL_TIMEOUT);

  test('passes publint', async () => {
    const report = await run([tool('publint'), '--strict', tarball], emptyProject('publint'));
    expect(report).not.toMatch(/Errors|Warnings/);
  });

  test('passes are-the-types-wrong', async () => {
    const report = await run([tool('attw'), tarball], emptyProject('attw'));
    expect(report).toContain('No problems found');
  });
});
