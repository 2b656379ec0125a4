import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { expect, test } from '@jest/globals';
import { readCases } from '../../test-fixtures/support/cases/case.ts';
import { writeFiles } from '../../test-fixtures/support/files.ts';
import { checkout } from '../../test-fixtures/support/paths.ts';
import { run } from '../../test-fixtures/support/run.ts';
import { useScratch } from '../../test-fixtures/support/scratch.ts';
import { stampJsx } from '../../swc-transform/index.ts';

const scratch = useScratch();
const APP = 'export const a = <main><Card><p /></Card></main>;';

async function afterStart(root: string, options = {}, files = ['App.jsx']): Promise<string[]> {
  const script = join(checkout, 'test-fixtures/support/start-vite-once.ts');
  return JSON.parse(await run(['node', script, JSON.stringify(options), ...files], root));
}

function entriesIn(root: string): string[] {
  return readdirSync(join(root, 'cache/locstamp')).map((name) =>
    join(root, 'cache/locstamp', name),
  );
}

test('a restart gives the same stamps and sites, and parses nothing', async () => {
  const cases = readCases('jsx', /\.[jt]sx?$/).filter(({ name }) => !name.endsWith('half-typed'));
  const files = Object.fromEntries(cases.map(({ path, code }, n) => [n + extname(path), code]));
  const root = scratch(files);
  const expected = Object.entries(files).map(
    ([file, code]) => stampJsx(code, join(root, file), { root, callSites: true })?.code ?? code,
  );
  const written = () => entriesIn(root).map((entry) => statSync(entry).mtimeMs);
  expect(await afterStart(root, {}, Object.keys(files))).toEqual(expected);
  const first = written();
  expect(first).toHaveLength(cases.length);
  expect(await afterStart(root, {}, Object.keys(files))).toEqual(expected);
  expect(written()).toEqual(first);
});

test('a restart heeds a changed file of the same size, and changed options', async () => {
  const root = scratch({ 'App.jsx': `${APP}\n` });
  expect(await afterStart(root)).toEqual([expect.stringContaining('<p data-loc="App.jsx:1:30"')]);
  writeFiles(root, { 'App.jsx': `\n${APP}` });
  expect(await afterStart(root, { callSites: false })).toEqual([
    '\nexport const a = <main data-loc="App.jsx:2:18"><Card><p data-loc="App.jsx:2:30" /></Card></main>;',
  ]);
  const [code] = await afterStart(root, { components: true });
  expect(code).toContain('<Card data-loc="App.jsx:2:24"');
  expect(code).toContain('["App.jsx:2:24","Card"');
  expect(entriesIn(root)).toHaveLength(1);
});

test('an entry that was cut short is written again', async () => {
  const root = scratch({ 'App.jsx': APP });
  const first = await afterStart(root);
  const entry = entriesIn(root)[0]!;
  const whole = readFileSync(entry, 'utf8');
  writeFileSync(entry, whole.slice(0, -9));
  expect(await afterStart(root)).toEqual(first);
  expect(readFileSync(entry, 'utf8')).toBe(whole);
});

test('files are stamped where nothing can be kept', async () => {
  const root = scratch({ 'App.jsx': APP, 'cache/locstamp': 'not a folder' });
  expect(await afterStart(root)).toEqual([expect.stringContaining('<p data-loc="App.jsx:1:30"')]);
});
