import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import { run, start } from '../../test-fixtures/support/run.ts';
import { useScratch } from '../../test-fixtures/support/scratch.ts';
import { rewriteFile } from './rewrite.ts';

const scratch = useScratch();

const script = (body: string) => [
  process.execPath,
  '--input-type=module',
  '-e',
  `import { rewriteFile } from '${new URL('rewrite.ts', import.meta.url)}'; const source = { path: process.cwd() + '/a', file: 'a' }; ${body}`,
];

test('processes that change one file lose no change', async () => {
  const root = scratch({ a: '0' });
  // The pause between read and write makes the processes overlap.
  const counting =
    script(`const pause = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 15);
    for (let i = 0; i < 25; i++) await rewriteFile(source, (count) => (pause(), String(+count + 1)));`);
  await Promise.all([1, 2, 3, 4].map(() => run(counting, root)));
  expect(readFileSync(join(root, 'a'), 'utf8')).toBe('100');
});

test('a killed writer leaves the old file or the new, and no lock in the way', async () => {
  const SIZE = 4_000_000;
  const root = scratch({ a: 'a'.repeat(SIZE) });
  const flipping = script(
    `for (;;) { await rewriteFile(source, (text) => (text[0] === 'a' ? 'b' : 'a').repeat(${SIZE})); console.log(); }`,
  );
  for (const delay of [0, 3, 7, 12, 20]) {
    const { child } = start(flipping, root);
    await once(child.stdout, 'data');
    await sleep(delay);
    child.kill('SIGKILL');
    await once(child, 'exit');
    const text = await rewriteFile({ path: join(root, 'a'), file: 'a' }, (whole) => whole!);
    expect(text === text[0]!.repeat(SIZE)).toBe(true);
  }
});
