import { expect, test } from '@jest/globals';
import { decode } from './index.ts';

test.each([
  ['src/a.tsx:12', 'src/a.tsx', 12, 1],
  ['src/a.tsx:12:0', 'src/a.tsx', 12, 1],
  ['src/a.tsx:12:5:14:9', 'src/a.tsx', 12, 5],
  ['C:\\app\\src\\a.tsx:12:5', 'C:/app/src/a.tsx', 12, 5],
  ['C:\\app\\a.tsx:12', 'C:/app/a.tsx', 12, 1],
  ['src/a.tsx:12:5:h1', 'src/a.tsx', 12, 5],
  ['src/100%.tsx:1:2', 'src/100%.tsx', 1, 2],
  ['src/app/app.html@o:19,l:1,c:2', 'src/app/app.html', 2, 3],
  [btoa('tag[2:3]-class[-1:-1]-f[/app/[id]/a.svelte]'), '/app/[id]/a.svelte', 2, 3],
])("reads another tool's %s", (value, file, line, column) => {
  expect(decode(value)).toStrictEqual({ file, line, column });
});

test("keeps svelte-trace's class offsets", () => {
  expect(decode(btoa('tag[1:1]-class[5:52]-f[a.svelte]'))?.classRange).toEqual({
    start: 5,
    end: 52,
  });
});

test.each([
  '',
  'button',
  'src/a.tsx',
  ':1:2',
  'a.tsx:0:1',
  'a.tsx:-1:2',
  'a.tsx:1:x',
  'a.tsx:99999999999999999999:1',
  '12:30',
  'https://example.com:8080',
  '////',
  btoa('hello'),
  null,
  undefined,
  7,
])('%j is no stamp', (value) => {
  expect(decode(value as any)).toBeNull();
});
