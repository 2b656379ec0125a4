import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test } from '@jest/globals';
import { cached, USED } from './cache.ts';
import { runToEnd } from './command.ts';
import { writeFiles } from './files.ts';
import { cacheFolder, checkout, testFolder, workFolder } from './paths.ts';
import { pruneCache } from './prune.ts';
import { useScratch } from './scratch.ts';

const MB = 1e6;
const scratch = useScratch();
const endedPid = () => `${spawnSync(process.execPath, ['--version']).pid}`;
const names = (folder: string) => fs.readdirSync(folder).sort();

const ownEnv = { ...process.env };
beforeEach(() => {
  process.env.LOCSTAMP_TEST_DIR = scratch();
  delete process.env.LOCSTAMP_QUICK;
});
afterEach(() => void Object.assign(process.env, ownEnv));

const use = (key: string) =>
  cached(key, async (dir) =>
    fs.writeFileSync(join(dir, 'content'), crypto.getRandomValues(new Uint8Array(50_000)).join()),
  );

/** Does `action` as a run that has ended since. */
async function inEndedRun(action: () => Promise<unknown>) {
  process.env.LOCSTAMP_TEST_RUN = endedPid();
  await action();
  process.env.LOCSTAMP_TEST_RUN = `${process.pid}`;
}

/** Entries of 0.18 MB each, the first of them used longest ago. */
const fill = (...keys: string[]) =>
  inEndedRun(async () => {
    for (const [index, key] of keys.entries())
      fs.utimesSync(join(await use(key), USED), index + 1, index + 1);
  });

function leftAt(limit: number): string[] {
  pruneCache(limit);
  return names(cacheFolder());
}

describe('the install cache', () => {
  test('loses what was used least recently, and no more than it must', async () => {
    await fill('a', 'b', 'c', 'd');
    await inEndedRun(() => use('a'));
    expect(leftAt(MB)).toEqual(['a', 'b', 'c', 'd']);
    expect(leftAt(0.45 * MB)).toEqual(['a', 'd']);
  });

  test('loses old tarballs even when it has room', async () => {
    await fill('install', 'tarball-1', 'tarball-2', 'tarball-3');
    expect(leftAt(MB)).toEqual(['install', 'tarball-2', 'tarball-3']);
  });

  test('loses last what `npm test` uses', async () => {
    await fill('quick', 'host-1', 'host-2');
    process.env.LOCSTAMP_QUICK = '1';
    await fill('quick');
    expect(leftAt(0.45 * MB)).toEqual(['host-2', 'quick']);
  });

  test('keeps what a live run has used, or is making', async () => {
    await fill('idle', 'used');
    await use('used');
    await cached('new', async (dir) => {
      expect(leftAt(0)).toEqual(['new.lock', 'used']);
      writeFiles(dir, { whole: '' });
    });
    expect(names(join(cacheFolder(), 'new'))).toContain('whole');
  });

  test('loses the lock of an ended run', () => {
    writeFiles(cacheFolder(), { 'a.lock': endedPid() });
    expect(leftAt(MB)).toEqual([]);
  });

  test('hands out no entry that another run is about to remove', async () => {
    await fill('a');
    writeFiles(cacheFolder(), { 'a.lock': `${process.pid}` });
    const using = use('a');
    for (const name of ['a', 'a.lock']) fs.rmSync(join(cacheFolder(), name), { recursive: true });
    expect(names(await using)).toContain('content');
  });
});

describe('a run', () => {
  const support = (file: string) => JSON.stringify(join(checkout, 'test-fixtures/support', file));
  const LITTER = `
    const { default: setup } = await import(${support('jest/setup.ts')});
    const { default: teardown } = await import(${support('jest/teardown.ts')});
    const { emptyProject } = await import(${support('install.ts')});
    const { cached } = await import(${support('cache.ts')});
    setup();
    emptyProject('app');
    fs.mkdtempSync(path.join(os.tmpdir(), 'profile-'));`;
  const WHOLE = `${LITTER} await cached('a', async () => {}); teardown();`;
  const INTERRUPTED = `${LITTER} await cached('a', () => process.exit());`;

  let temporary: string;
  beforeEach(() => void (temporary = scratch()));
  const left = () => [names(join(testFolder(), 'runs')).length, names(temporary).length];

  async function runs(code: string, env = {}): Promise<string> {
    const node = [process.execPath, '--input-type=module', '--eval', code];
    const ended = await runToEnd(node, checkout, '', {
      TMPDIR: temporary,
      LOCSTAMP_KEEP: '',
      ...env,
    });
    expect(ended).toMatchObject({ code: 0 });
    return ended.all;
  }

  test('leaves only the cache, within its limit', async () => {
    await runs(WHOLE);
    expect([left(), names(cacheFolder())]).toEqual([[0, 0], ['a']]);
    writeFiles(cacheFolder(), { 'b/content': 'text' });
    await runs(WHOLE, { LOCSTAMP_CACHE_GB: '0' });
    expect(names(cacheFolder())).not.toContain('b');
  });

  test('removes what an interrupted run left', async () => {
    await runs(INTERRUPTED);
    expect([left(), names(cacheFolder())]).toEqual([[1, 1], ['a.lock']]);
    await runs(WHOLE);
    expect([left(), names(cacheFolder())]).toEqual([[0, 0], ['a']]);
  });

  test('with LOCSTAMP_KEEP says where its folders are, which stay until the next', async () => {
    const said = await runs(WHOLE, { LOCSTAMP_KEEP: '1' });
    expect(names(join(/run: (.*)/.exec(said)![1]!, 'projects'))).toHaveLength(1);
    await runs(WHOLE);
    expect(left()).toEqual([0, 0]);
  });

  test("leaves a live run's folders alone", async () => {
    const folder = workFolder('projects');
    await runs(WHOLE);
    expect(fs.existsSync(folder)).toBe(true);
  });
});
