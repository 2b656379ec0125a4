import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { useScratch } from '../test-fixtures/support/scratch.ts';
import { toSourceFile } from './source-file.ts';

const scratch = useScratch();

test.each([
  ['/app/src/a.tsx?v=1&x=a.b?c', '/app', 'src/a.tsx'],
  ['src/a.tsx', '/app', 'src/a.tsx'],
  ['src\\a.tsx', '/app', 'src/a.tsx'],
  ['C:\\app\\src\\new\\a.tsx', 'C:\\app', 'src/new/a.tsx'],
  ['c:/app/ui/a.tsx', 'C:\\app\\web', '../ui/a.tsx'],
  ['D:\\ui\\a.tsx', 'C:\\app', undefined],
  ['C:\\app\\a.tsx', '/app', undefined],
])('%s under %s is %s', (filename, root, file) => {
  expect(toSourceFile(filename, root)?.file).toBe(file);
});

test('a question mark or backslash that a saved file has in its name stays', () => {
  const root = scratch({ 'a.b?\\c.tsx': '' });
  expect(toSourceFile(join(root, 'a.b?\\c.tsx'), root)?.file).toBe('a.b?\\c.tsx');
});
