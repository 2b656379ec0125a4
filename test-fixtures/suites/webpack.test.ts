import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { installApp, installFolders } from '../support/app.ts';
import { INSTALL_TIMEOUT } from '../support/install.ts';
import { findMarks } from '../support/marks.ts';
import { checkout } from '../support/paths.ts';
import { run } from '../support/run.ts';
import { traceMarks } from '../support/source-map.ts';
import { appNamed } from './conformance/apps.ts';
import { BUNDLER_PACKAGES } from './conformance/rows/webpack.ts';

const dev = { mode: 'development' };
const prod = { mode: 'production' };

const installWiring = () => installFolders('wiring', [BUNDLER_PACKAGES, 'webpack-wiring']);

/** Each stamp in compiled code, as `attribute=value`. */
function stampsIn(code: string): string[] {
  const stamps = code.matchAll(/(data-[a-z]+)\W+(src\/Button\.\w+:\d+:\d+)/g);
  return [...stamps].map(([, name, value]) => `${name}=${value}`).sort();
}

describe.each(['webpack', 'rspack'])('%s wiring:', (host) => {
  let dir: string;
  beforeAll(async () => {
    dir = await installWiring();
  }, INSTALL_TIMEOUT);

  /** One process, with one config for each set-up. See apps/webpack-wiring/build.cjs. */
  async function build(...setups: object[]) {
    const printed = await run(['node', 'build.cjs', host, JSON.stringify(setups)], dir);
    const { codes, compiled } = JSON.parse(printed) as { codes: string[]; compiled: number };
    return { stamps: codes.map(stampsIn), compiled };
  }

  const exact = (attribute = 'data-loc', marks = ['jsx', 'svelte', 'vue']) =>
    findMarks(dir, dir)
      .filter(({ mark }) => marks.includes(mark))
      .map(({ stamp }) => `${attribute}=${stamp}`)
      .sort();

  const keepsCacheTrue = async () => {
    const stamping = { ...dev, plugin: {} };
    const steps: [step: string, setup: object, stamps: string[], compiled?: number][] = [
      ['without locstamp', dev, []],
      ['added', stamping, exact()],
      ['unchanged, from the cache', stamping, exact(), 0],
      ['other options', { ...dev, plugin: { attribute: 'data-at' } }, exact('data-at')],
      ['removed', dev, []],
      ['added again', stamping, exact()],
      ['production', { ...prod, plugin: {} }, []],
      ['staging', { ...prod, plugin: { enabled: true } }, exact()],
      ['production after staging', { ...prod, plugin: {} }, []],
    ];
    for (const [step, setup, stamps, compiled = expect.any(Number)] of steps) {
      const result = await build({ ...setup, cache: true });
      expect({ step, ...result }).toEqual({ step, stamps: [stamps], compiled });
    }
  };
  test('a persistent cache neither drops nor leaks stamps', keepsCacheTrue);

  test('configs that share their rules get only their own stamps', async () => {
    const { stamps } = await build(
      { ...dev, plugin: {} },
      { ...prod, plugin: {} },
      { ...dev, plugin: { attribute: 'data-at' } },
      dev,
    );
    expect(stamps).toEqual([exact(), [], exact('data-at'), []]);
  });

  test('production configs that share their rules can differ in options', async () => {
    const { stamps } = await build(
      { ...prod, plugin: { enabled: true } },
      { ...prod, plugin: { enabled: true, attribute: 'data-at' } },
      { ...prod, plugin: {} },
    );
    expect(stamps).toEqual([exact(), exact('data-at'), []]);
  });

  test('the loader works alone, by name and by path, and stamps once beside the plugin', async () => {
    const { stamps } = await build(
      { ...dev, loader: {} },
      { ...dev, loader: { byPath: true, options: { attribute: 'data-at' } } },
      { ...prod, loader: {} },
      { ...prod, loader: { options: { enabled: true } } },
      { ...dev, loader: {}, plugin: {} },
    );
    const alone = (attribute: string) => exact(attribute, ['jsx', 'svelte']);
    expect(stamps).toEqual([alone('data-loc'), alone('data-at'), [], alone('data-loc'), exact()]);
  });

  test("a bad option of the loader fails the build, with the option's name", async () => {
    const building = build({ ...dev, loader: { options: { format: 'hex' } } });
    await expect(building).rejects.toThrow(/option "format"/);
  });

  if (host === 'webpack') {
    test("thread-loader, which can't carry the Vue hook, leaves the build working", async () => {
      const { stamps } = await build({ ...dev, plugin: {}, threads: true });
      expect(stamps).toEqual([exact('data-loc', ['jsx', 'svelte'])]);
    });
  }

  const mapsToSource = async () => {
    const project = await installApp(appNamed(host));
    await run(project.app.build.with(-1, 'development'), project.cwd);
    const bundle = join(project.dir, 'web/dist/main.js');
    const names = ['shell-title', 'plain-child', 'swc-child', 'ts-child', 'tsx-child', 'setup-tsx'];
    const marks = names.map((name) => project.marks().find(({ mark }) => mark === name)!);
    for (const { stamp } of marks) expect(readFileSync(bundle, 'utf8')).toContain(stamp);
    const lines = marks.map(({ stamp }) => stamp!.replace(/^.*\/|:\d+$/g, ''));
    expect(traceMarks(bundle, names)).toEqual(lines);
  };
  test("source maps lead to each tag's line", mapsToSource);
});

test(
  'the types fit the config types of webpack, Rspack and esbuild',
  async () => {
    const tsc = join(checkout, 'node_modules/.bin/tsc');
    const flags = ['--strict', '--noEmit', '--skipLibCheck', '--module', 'nodenext'];
    await expect(run([tsc, ...flags, 'host-types.mts'], await installWiring())).resolves.toBe('');
  },
  INSTALL_TIMEOUT,
);
