import { expect, test } from '@jest/globals';
import { decode, encode } from './index.ts';

test.each([
  [
    'src/routes/[id]/(group)/+page $slug é漢.svelte',
    'src/routes/[id]/(group)/+page $slug é漢.svelte',
  ],
  ['%"\'`&<>{}\\.tsx', '%25%22%27%60%26%3C%3E%7B%7D%5C.tsx'],
  ['a\n\t\x7f\x85.tsx', 'a%0A%09%7F%C2%85.tsx'],
  ['a%20b.tsx', 'a%2520b.tsx'],
  ['at 10:30.tsx', 'at 10:30.tsx'],
  ['take:1:2', 'take:1%3A2'],
])('the path %j is written %s, and read back in every format', (file, written) => {
  const loc = { file, line: 14, column: 3 };
  expect(encode(loc)).toBe(`${written}:14:3`);
  for (const format of ['plain', 'base64', 'svelte-trace'] as const) {
    expect(decode(encode(loc, { format }))).toStrictEqual(loc);
  }
});

test('base64 is of the UTF-8 of the plain value', () => {
  const value = encode({ file: 'é.vue', line: 1, column: 2 }, { format: 'base64' });
  expect(Buffer.from(value, 'base64').toString()).toBe('é.vue:1:2');
});

test.each([
  undefined,
  {},
  { file: '', line: 1, column: 1 },
  { file: 'a', line: 0, column: 1 },
  { file: 'a', line: 1, column: 1.5 },
])('%j is no location', (loc) => {
  expect(() => encode(loc as any)).toThrow(expect.objectContaining({ code: 'BAD_ARGUMENT' }));
});

test('an unknown format is refused', () => {
  expect(() => encode({ file: 'a', line: 1, column: 1 }, { format: 'hex' as any })).toThrow(
    expect.objectContaining({ code: 'BAD_OPTION' }),
  );
});
