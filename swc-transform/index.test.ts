import { expect, test } from '@jest/globals';
import { captureWarnings } from '../test-fixtures/support/warnings.ts';
import { stampJsx } from './index.ts';
import { canParsePartially } from './partial-tree.ts';

test.each([
  ['a.js', '#!/usr/bin/env node\n// leading\n', 3],
  ['a.js', '\uFEFF#!/usr/bin/env node\n', 2],
  ['a.tsx', '/* é */\u00a0\n@sealed export class A {}\n', 3],
  ['a.js', '<!-- hidden\n--> hidden\n', 3],
  ['a.cjs', 'with (scope) { var mode = 0644; }\nreturn;\n', 3],
  ['a.mjs', 'import defer * as m from "m"; await using r = m.open();\n', 2],
  ['a.js', 'const size = value satisfies number;\n', 2],
  ['a.jsx', '@sealed export class A {}\nexport @sealed class B {}\n', 3],
])('%s that starts %j', (file, before, line) => {
  expect(stampJsx(`${before}<p/>`, file)?.code).toBe(`${before}<p data-loc="${file}:${line}:1"/>`);
});

test.each([
  ['a.tsx', ''],
  ['a.tsx', 'export const a = <Card />;'],
  ['a.tsx', 'const a = "<div>";'],
  ['a.ts', 'const a = <object>value;'],
  ['\0virtual.jsx', '<p/>'],
])('nothing changes in %j with %j', async (file, code) => {
  expect(await captureWarnings(() => stampJsx(code, file))).toEqual({ result: null, warnings: [] });
});

test.each([
  ['const a = 1;\n\tconst b = <p>{a b}</p>;', 'a.tsx:2:18'],
  ['const a = <div>\n  <p></b>\n</div>;', 'a.tsx:2:8'],
  ['const a = <div>\n  text', 'a.tsx:2:7'],
  ['// é\nconst a = <p>é</p>;\nexport type A = {}\n/* unclosed', 'a.tsx:3:19'],
])('%j gets one warning at %s', async (code, position) => {
  const { result, warnings } = await captureWarnings(() => stampJsx(code, 'a.tsx'));
  expect(result).toBeNull();
  expect(warnings).toEqual([
    expect.stringMatching(new RegExp(`${position}: left unstamped: (?!Error)\\w.*$`)),
  ]);
});

test('the map names the file and holds its text', () => {
  expect(stampJsx('<p/>', 'a.jsx')?.map).toMatchObject({
    version: 3,
    sources: ['a.jsx'],
    sourcesContent: ['<p/>'],
  });
});

test('a missing file name is refused', () => {
  expect(() => (stampJsx as any)('<p/>')).toThrow(
    expect.objectContaining({ code: 'BAD_ARGUMENT' }),
  );
});

test('the installed SWC allows the partial tree, on which the benchmark figures rest', () => {
  expect(canParsePartially()).toBe(true);
});

test('a dashed name with a namespace keeps its attributes', () => {
  const code = '<A:b-c data-loc="x.js:1"><p/></A:b-c>';
  expect(stampJsx(code, 'a.jsx')?.code).toBe(code.replace('<p', '<p data-loc="a.jsx:1:26"'));
});

test('text that looks like the tree is only text', () => {
  const lookalike = '"type":"JSXElement","span":{"start":1,"end":99},"opening":,"children":[';
  const code = `<p title='${lookalike}'`;
  expect(stampJsx(`${code}/>`, 'a.jsx')?.code).toBe(`${code} data-loc="a.jsx:1:1"/>`);
});

test('an error far into a long line is reported at its column', async () => {
  const code = `<p title="${'a'.repeat(70_000)}">></p>`;
  const { warnings } = await captureWarnings(() => stampJsx(code, 'long.tsx'));
  expect(warnings).toEqual([expect.stringContaining(`long.tsx:1:${code.indexOf('>>') + 2}: `)]);
});
