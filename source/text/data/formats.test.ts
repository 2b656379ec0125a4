import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { load } from 'js-yaml5';
import { useWords } from '../../../test-fixtures/support/words.ts';
import { readFlow } from '../flows.ts';

const locate = useWords();

test.each([
  ['json', '{ "b": "Tea", "a": "→Tea" }'],
  ['json', '\uFEFF{\r\n\t"b": [1, null, { "a": "Tea" }],\r\n\t"a": "→T\\u0065a"\r\n}'],
  ['json', '{ "a": "Tea", "a": "→Tea" }'],
  ['json', '{ "a": "Tea", '],
  ['jsonc', '{ /* "a": "Tea" */ "a": "→Tea", }'],
  ['json5', "\uFEFF// Tea\n{ b: 'Tea', a: '→Tea', }"],
  ['yaml', 'b: Tea\na: →Tea # hot'],
  ['yml', '\uFEFF---\r\n"b": Tea\r\n"a":\t\'→Tea\'\r\n'],
  ['yaml', '{ b: Tea, a: !!str "→Tea" }'],
  ['yaml', 'a: |\n\n  →Tea\nb: Tea'],
  ['yaml', 'a: >-\n  →T\n  ea\n'],
  ['yaml', 'b: &drink →Tea\na: *drink'],
  ['yaml', 'x: &x { a: →Tea }\ny: &y { a: Tea }\n<<: [*x, *y]'],
  ['yaml', 'x: &x { a: Tea }\na: →Tea\n<<: *x'],
  ['yaml', 'a: Tea\n b: ['],
])('words are found in the %s of %j', (extension, code) => {
  const page = `import data from './d.${extension}'; §<p>{data.a}</p>`;
  const { found, expected } = locate({ 'a.jsx': page, [`d.${extension}`]: code }, 'Tea');
  expect(found).toEqual(expected);
});

test('a list is followed, also by a named import', () => {
  const { found, expected } = locate(
    {
      'a.jsx': `import { menu } from './d.json'; menu.map((each) => §<p>{each.name}</p>)`,
      'd.json': '{ "menu": [{ "name": "Cake", "id": "Tea" }, { "name": "→Tea" }] }',
    },
    'Tea',
  );
  expect(found).toEqual(expected);
});

const wordsIn = (file: string, code: string) => readFlow({ path: file, file }, code)!.words;

function rewrite(file: string, code: string, typed: string): string {
  const words = wordsIn(file, code).find(({ value }) => value.includes('Tea'))!;
  const { start, end, text } = words.write!(typed);
  return code.slice(0, start) + text + code.slice(end);
}

describe('writing', () => {
  test.each([
    [
      'd.json',
      '\uFEFF{\r\n\t"a": "Tea"\r\n}',
      'A "b"\\\n',
      '\uFEFF{\r\n\t"a": "A \\"b\\"\\\\\\n"\r\n}',
    ],
    ['d.json5', "{ a: 'Tea' }", `It's "hot"`, `{ a: 'It\\'s "hot"' }`],
    ['d.yaml', 'a: Tea # hot', 'Café, noir', 'a: Café, noir # hot'],
    ['d.yaml', 'a: [Tea, b]', 'Café, noir', 'a: ["Café, noir", b]'],
    ['d.yaml', 'a: &x Tea', 'no', 'a: &x "no"'],
    ['d.yaml', 'a: Tea', '12', 'a: "12"'],
    ['d.yaml', 'a: Tea', 'b: c # d', 'a: "b: c # d"'],
    ['d.yaml', "a: 'Tea'", "It's", "a: 'It''s'"],
    ['d.yaml', 'a: |\r\n  Tea\r\nb: c', 'x: 1\n# y', 'a: |\r\n  x: 1\r\n  # y\r\nb: c'],
    ['d.yaml', 'a: >-\n  Tea\n  time\n', 'x\ny', 'a: >-\n  x\n\n  y\n'],
    ['d.yaml', '"a|b": | # note\n  Tea\nb: c', '', '"a|b": "" # note\nb: c'],
  ])('%s of %j takes %j', (file, code, typed, expected) => {
    expect(rewrite(file, code, typed)).toBe(expected);
  });

  const pieces = [...' \t\n\r:#-,[]{}"\'\\|>&*!%@`a1é\0\x85\u2028😀', 'true', '---', ': ', ' #'];
  const typedText = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 8 });

  test.each([
    'a: Tea\nb: c',
    'a: Tea\n  time # x\r\nb: c',
    '{ a: Tea, b: c }',
    "a: 'Tea'\nb: c",
    'b: c\na: "Tea"',
    'a: |\n  Tea\n\nb: c',
    'a: &x >+ # x\r\n  Tea\r\n  time\r\nb: c',
    'b: c\na: |2-\n    Tea',
  ])('any text stays a string in the YAML %j', (code) => {
    const isBlock = /[|>]/.test(code);
    const bare = (text: string) => (isBlock ? text.replace(/^\n+|\n+$/g, '') : text);
    fc.assert(
      fc.property(typedText, (typed) => {
        const { a, ...rest } = load(rewrite('d.yaml', code, typed)) as { a: string };
        expect([bare(a), rest]).toEqual([bare(typed), { b: 'c' }]);
      }),
      { numRuns: 300 },
    );
  });

  test.each([
    ['d.json', '{ "a": "Tea", "b": "c" }'],
    ['d.json5', "{ a: 'Tea', b: 'c' }"],
  ])('any text stays a string in %s', (file, code) => {
    fc.assert(
      fc.property(typedText, (typed) => {
        const values = wordsIn(file, rewrite(file, code, typed)).map(({ value }) => value);
        expect(values).toEqual([typed, 'c']);
      }),
    );
  });
});
