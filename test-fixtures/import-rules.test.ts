import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { checkout } from './support/paths.ts';
import { useScratch } from './support/scratch.ts';

const scratch = useScratch();

const value = (path: string) => `import { it } from '${path}'; it();`;
const type = (path: string) => `import type { It } from '${path}'; export type Own = It;`;

/** Each import that the linter refuses among `files`, with the rule's name. */
function refused(files: Record<string, string>): string[] {
  const command = join(checkout, 'node_modules/dependency-cruiser/bin/dependency-cruise.mjs');
  const config = join(checkout, '.dependency-cruiser.js');
  const { stdout, status } = spawnSync(process.execPath, [command, '--config', config, '.'], {
    cwd: scratch(files),
    encoding: 'utf8',
    env: { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined },
  });
  const found = [...stdout.matchAll(/error (\S+ \S+) →\s+(\S+)/g)];
  expect(status).toBe(found.length);
  return found.map(([, from, to]) => `${from} → ${to}`).sort();
}

test('a circle is refused, also one of types or of lazy imports', () => {
  expect(
    refused({
      'source/a.ts': value('./b.ts'),
      'source/b.ts': value('./a.ts'),
      'cli/a.ts': type('./b.ts'),
      'cli/b.ts': type('./a.ts'),
      'inspector/a.ts': `void import('./b.ts');`,
      'inspector/b.ts': `export type A = typeof import('./a.ts');`,
    }),
  ).toEqual([
    'no-circle: cli/a.ts → cli/b.ts',
    'no-circle: inspector/a.ts → inspector/b.ts',
    'no-circle: source/a.ts → source/b.ts',
  ]);
});

test('imports run one way, also for a language that the rules do not name', () => {
  const compilers = ['babel-plugin', 'new-language'];
  const below = ['source', ...compilers, 'shared-loc', 'shared-loc/browser'];
  const shared = ['shared-loc', 'shared-loc/browser'];
  const allowed: Record<string, string[]> = {
    cli: ['integrations', 'dev-server', ...below],
    integrations: ['cli', 'dev-server', ...below],
    'dev-server': below,
    source: below,
    'babel-plugin': shared,
    'new-language': shared,
    'shared-loc': shared,
    inspector: ['shared-loc/browser'],
  };
  const targets = [...Object.keys(allowed), 'shared-loc/browser'];
  const files = Object.fromEntries(targets.map((to) => [`${to}/it.ts`, 'export {};']));
  const expected = [];
  for (const [from, mayImport] of Object.entries(allowed)) {
    files[`${from}/values.ts`] = targets.map((to) => `import '../${to}/it.ts';`).join('\n');
    files[`${from}/types.ts`] = targets.map((to) => type(`../${to}/it.ts`)).join('\n');
    for (const to of targets.filter((each) => each !== from && !mayImport.includes(each)))
      expected.push(`${from}/values.ts → ${to}/it.ts`, `${from}/types.ts → ${to}/it.ts`);
  }
  const imports = refused(files).map((line) => line.replace(/^\S+ /, ''));
  expect(imports.sort()).toEqual(expected.sort());
});
