// Only Windows refuses a rename over an open file, so a child process here has its `fs` refuse.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { run } from '../../test-fixtures/support/run.ts';
import { useScratch } from '../../test-fixtures/support/scratch.ts';

const scratch = useScratch();
const from = (file: string) => JSON.stringify(new URL(file, import.meta.url));

const PRELUDE = `import fs from 'node:fs';
  import { syncBuiltinESMExports } from 'node:module';
  import { writeAtomically } from ${from('atomic-write.ts')};
  import { rewriteFile } from ${from('rewrite.ts')};
  import { NoteStore } from ${from('../../dev-server/agents/notes.ts')};
  function hold(call, name, times, code = 'EPERM', meanwhile = () => {}) {
    const real = fs[call];
    fs[call] = (...args) => {
      if (!args.some((arg) => name.test(arg)) || times-- <= 0) return real(...args);
      meanwhile();
      throw Object.assign(new Error(code), { code, syscall: call });
    };
    syncBuiltinESMExports();
  }
  const edit = () => rewriteFile({ path: process.cwd() + '/a', file: 'a' }, () => 'new');`;

async function attempt(body: string) {
  const root = scratch({ a: 'old' });
  const script = `${PRELUDE} try { ${body} } catch (error) { console.log(error.code, error.message); }`;
  const printed = await run([process.execPath, '--input-type=module', '-e', script], root);
  return { printed, files: readdirSync(root), text: readFileSync(join(root, 'a'), 'utf8') };
}

test.each([
  `'renameSync', /a$/, 3, 'EPERM'`,
  `'renameSync', /a$/, 3, 'EBUSY'`,
  `'renameSync', /a$/, 3, 'EACCES'`,
  `'readFileSync', /a$/, 3, 'EBUSY'`,
  `'renameSync', /lock$/, 3`,
  `'unlinkSync', /lock/, 3`,
  `'rmdirSync', /lock$/, 3`,
])('an edit outwaits hold(%s)', async (held) => {
  expect(await attempt(`hold(${held}); await edit();`)).toEqual({
    printed: '',
    files: ['a'],
    text: 'new',
  });
});

test.each([
  `hold('renameSync', /a$/, Infinity); hold('rmSync', /tmp$/, 2); await edit();`,
  `hold('renameSync', /lock$/, Infinity); await edit();`,
])('a lasting hold is named, and leaves only the old file: %s', async (body) => {
  expect(await attempt(body)).toEqual({
    printed: expect.stringMatching(/^REFUSED .*a cannot be written \(EPERM\).*scanner/),
    files: ['a'],
    text: 'old',
  });
});

test.each(['await edit()', `writeAtomically('a', 'new')`])(
  'a retry of %s keeps a change made meanwhile',
  async (write) => {
    const held = `hold('renameSync', /a$/, 1, 'EPERM', () => fs.writeFileSync('a', 'own'))`;
    expect(await attempt(`${held}; ${write};`)).toEqual({
      printed: expect.stringMatching(/^CONFLICT .*changed meanwhile/),
      files: ['a'],
      text: 'own',
    });
  },
);

test('a note is saved and claimed under a scanner, and stays deleted if deleted meanwhile', async () => {
  const { printed } = await attempt(`const store = new NoteStore(process.cwd());
    hold('renameSync', /json$/, 2);
    const { id } = store.create({ text: 'a', app: '.', loc: null, context: null });
    hold('renameSync', /json$/, 2);
    console.log((await store.claim(id, 'me', 9)).claim.agent);
    hold('renameSync', /json$/, 1, 'EBUSY', () => fs.rmSync('.locstamp/notes/' + id + '.json'));
    await store.release(id, 'me').catch(({ code }) => console.log(code));
    console.log(fs.readdirSync('.locstamp/notes'));`);
  expect(printed).toBe('me\nCONFLICT\n[]\n');
});
