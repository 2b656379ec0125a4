import { expect, test } from '@jest/globals';
import { writeFiles } from '../test-fixtures/support/files.ts';
import { emptyProject } from '../test-fixtures/support/install.ts';
import { findTooOld, isOlder, tooOld } from './host-versions.ts';

test.each([
  ['18.2.14', '19', true],
  ['19.0.0-next.1', '19', false],
  ['23.0.0', '19', false],
  ['3.3.13', '3.4', true],
  ['3.10.0', '3.4', false],
  ['4.0.0', '3.4', false],
  ['0.9.7', '0.17', true],
  [undefined, '19', false],
  ['latest', '19', false],
])('%s is older than %s: %s', (version, than, expected) => {
  expect(isOlder(version, than)).toBe(expected);
});

test("names a project's hosts that are too old, and no newer or missing one", () => {
  const dir = emptyProject('versions');
  writeFiles(dir, {
    'node_modules/vue/package.json': '{ "version": "2.7.16" }',
    'node_modules/@angular/core/package.json': '{ "version": "23.0.0-next.0" }',
  });
  expect(findTooOld(dir, ['vue', '@angular/core', 'nuxt', 'constructor'])).toEqual([
    'Vue 2.7.16 is too old for locstamp, so templates get no stamps. Update to Vue 3.4 or later.',
  ]);
});

test('does not blame a version that is new enough', () => {
  expect(tooOld('vite', '8.4.4')).toMatch(/^This version of Vite is too old/);
});
