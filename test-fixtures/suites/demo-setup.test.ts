import { describe, expect, test } from '@jest/globals';
import { cpSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '../support/files.ts';
import { emptyProject, NPM_INSTALL, readPackageJson } from '../support/install.ts';
import { checkout } from '../support/paths.ts';
import { run } from '../support/run.ts';

/** A tiny package with the checkout's scripts, so that a real install or build takes a moment. */
function projectWith(manifest: object, files: Record<string, string>): string {
  const dir = emptyProject('scripts');
  cpSync(join(checkout, 'scripts'), join(dir, 'scripts'), { recursive: true });
  writeFiles(dir, { ...files, 'package.json': JSON.stringify({ type: 'module', ...manifest }) });
  return dir;
}

describe('setup.js', () => {
  const tool = (version: string) => ({
    'tool/package.json': JSON.stringify({ name: 'tool', version }),
  });
  const create = () => projectWith({ devDependencies: { tool: 'file:tool' } }, tool('1.0.0'));
  const setup = (dir: string, env = {}) => run(['node', 'scripts/setup.js'], dir, env);

  test('installs dev dependencies once, also when NODE_ENV is production', async () => {
    const dir = create();
    await run([...NPM_INSTALL, '--package-lock-only'], dir);
    await setup(dir, { NODE_ENV: 'production' });
    expect(existsSync(join(dir, 'node_modules/tool'))).toBe(true);
    expect(await setup(dir)).toBe('');
  });

  test('accepts a plain npm install, until the lockfile changes', async () => {
    const dir = create();
    await run(NPM_INSTALL, dir);
    expect(await setup(dir)).toBe('');

    const next = create();
    writeFiles(next, tool('2.0.0'));
    await run([...NPM_INSTALL, '--package-lock-only'], next);
    writeFiles(dir, tool('2.0.0'));
    cpSync(join(next, 'package-lock.json'), join(dir, 'package-lock.json'));
    expect(await setup(dir)).toContain('Installing');
  });

  test('fails when npm does', async () => {
    await expect(setup(create())).rejects.toThrow('npm error');
  });
});

describe('buildIfStale', () => {
  const BUILD = `import('./scripts/build-if-stale.js').then((script) => script.buildIfStale('.'))`;
  const builds = async (dir: string) =>
    (await run(['node', '--eval', BUILD], dir)).includes('Building');

  test('builds when an output is missing or a source is newer, and only then', async () => {
    const scripts = { build: 'mkdir -p dist && cp code/index.ts dist/index.js' };
    const dir = projectWith(
      { scripts, exports: { '.': { import: './dist/index.js' } } },
      { 'code/index.ts': '' },
    );
    expect(await builds(dir)).toBe(true);

    writeFiles(dir, { 'code/index.test.ts': '', 'demo/main.ts': '' });
    expect(await builds(dir)).toBe(false);

    writeFiles(dir, { 'code/index.ts': '// edited' });
    expect(await builds(dir)).toBe(true);

    rmSync(join(dir, 'dist/index.js'));
    expect(await builds(dir)).toBe(true);
  });
});

describe('installIfMissing', () => {
  const INSTALL = `import('./scripts/serve-angular-demo.js').then((script) => script.installIfMissing('.'))`;
  const installs = async (dir: string) =>
    (await run(['node', '--eval', INSTALL], dir, { NODE_ENV: 'production' })).includes(
      'Installing',
    );
  const pinning = (tslib: string) => ({ type: 'module', devDependencies: { tslib } });

  test('installs on first use and after a pin changes, and only then', async () => {
    const dir = projectWith(pinning('2.8.0'), {});
    expect(await installs(dir)).toBe(true);
    expect(await installs(dir)).toBe(false);

    writeFiles(dir, { 'package.json': JSON.stringify(pinning('2.8.1')) });
    expect(await installs(dir)).toBe(true);
    expect(readPackageJson(join(dir, 'node_modules/tslib')).version).toBe('2.8.1');
  });
});
