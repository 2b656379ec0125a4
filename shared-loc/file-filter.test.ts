import { posix } from 'node:path';
import { expect, test } from '@jest/globals';
import { createFileFilter } from './file-filter.ts';

const PNPM = '../node_modules/.pnpm/@acme+ui@1.0.0/node_modules/@acme/ui/Card.tsx';

test.each([
  [{}, 'src/node_modules_like/a.tsx', true],
  [{}, PNPM, false],
  [{ exclude: 'lib/**' }, 'node_modules/ui/a.tsx', false],
  [{ include: '**/*.tsx' }, 'node_modules/ui/a.tsx', false],
  [{ include: /\.tsx$/ }, PNPM, false],
  [{ include: '**/@acme/ui/**' }, PNPM, true],
  [{ include: /@acme\/ui/ }, PNPM, true],
  [{ include: /node_modules/, exclude: /Card/ }, PNPM, false],
  [{ include: '**/*.tsx' }, '../ui/.hidden/a.tsx', true],
  [{ include: './src/**' }, 'src/a.tsx', true],
  [{ include: 'src/**' }, '../src/a.tsx', false],
  [{ include: '../ui/**' }, '../ui/a.tsx', true],
  [{ include: '/code/legacy/app/src/**' }, 'src/a.tsx', true],
  [{ include: /^src\// }, 'src/a.tsx', true],
  [{ exclude: '**/legacy/**' }, 'src/a.tsx', true],
])('with %p, %s is stamped: %s', (options, file, stamped) => {
  const reason = createFileFilter(options)({ file, path: posix.join('/code/legacy/app', file) });
  expect(reason === undefined).toBe(stamped);
});

test('a global RegExp gives the same answer every time', () => {
  const filter = createFileFilter({ include: /src/g });
  const source = { file: 'src/a.tsx', path: '/a.tsx' };
  expect([filter(source), filter(source)]).toEqual([undefined, undefined]);
});
