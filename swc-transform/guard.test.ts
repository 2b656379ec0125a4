import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { SEEDED } from '../test-fixtures/support/generate.ts';
import { captureWarnings } from '../test-fixtures/support/warnings.ts';
import { stampJsx } from './index.ts';
import { findCostlyLine } from '../shared-loc/script/long-lines.ts';
import { fitsInStack } from '../shared-loc/script/stack/estimate.ts';

const BUDGET = 3 * 2 ** 20;

const nested = (open: string, close = '', times = 30_000) =>
  `${open.repeat(times)}a${close.repeat(times)}`;

// Without the guard, each of these ends the test's process.
test.each([
  ['parentheses', nested('(', ')')],
  ['unclosed parentheses', nested('(')],
  ['tags', nested('<b>', '</b>')],
  ['tags with punctuation', nested('<b>a; b, :) ', '</b>')],
  ['arrays with brackets in strings', nested('["]", ', ']')],
  ['calls with brackets in comments and RegExps', nested('f(/\\)/, /* ) */', ')')],
  ['objects', `a = ${nested('{ a: 1, b: ', '}')}`],
  ['templates', nested('`${', '}`')],
  ['code inside a template', `\`\${${nested('[', ']')}}\``],
  ['code between apostrophes', `<p>'{${nested('[', ']')}}'</p>`],
  ['arrows', nested('a => ')],
  ['assignments', nested('a=', '', 100_000)],
  ['conditions', nested('a ? a : ', '', 100_000)],
  ['type arguments', `type A = ${nested('A<a, ', '>')}`],
  ['tags with brackets for text', nested('[<>]', '', 10_000)],
  ['tags that end a bracket in their text', nested('(<b>)', '', 10_000)],
  ['tags with a RegExp for text', nested('<b>/;/')],
  ['calls with a bracket in a RegExp after a word', nested('f(typeof /\\)/, ', ')', 3000)],
  ['calls with a bracket in a RegExp after a condition', nested('{if (a) /}/; ', '}', 5000)],
  ['loops', nested('for(;;)', '', 2600)],
  ['labels', nested('a:', '', 5000)],
  ['conditions that go on after a semicolon', nested('if(a)if(a)if(a)a;else ', '', 1500)],
  ['calls of calls in parentheses', nested('(', `${'()'.repeat(2000)})`, 100)],
])('too deeply nested %s give one warning', async (_, code) => {
  const { result, warnings } = await captureWarnings(() => stampJsx(`<p />;\n${code}`, 'a.tsx'));
  expect(result).toBeNull();
  expect(warnings).toEqual([expect.stringMatching(/a\.tsx:1:1: .*nests too deeply/)]);
});

test('a file that only looks deep is stamped after its trial', () => {
  const code = `[${'a < b,\n'.repeat(2000)}<p />]`;
  expect(fitsInStack(code, BUDGET)).toBe(false);
  expect(stampJsx(code, 'a.jsx')?.code).toContain('a.jsx:2001:1');
});

test.each([
  ['siblings', `<ul>${'<li onClick={() => go("a")}>It\'s {a}\n<br /></li>\n'.repeat(20_000)}</ul>`],
  ['statements', 'const a = f(b < c, [1, 2]);\n'.repeat(20_000)],
  ['literals', 'a = [(b) / 2, !/[/(]/.test(`(${"("}`), /* ( */ \'(\'];\n'.repeat(20_000)],
])('many %s need no trial', (_, code) => {
  expect(fitsInStack(code, BUDGET)).toBe(true);
});

test.each([
  ['a RegExp or a division', 'a = function () {} / 2'],
  ['a tag or a comparison', 'let a\n<b />'],
  ['a tag or a type', 'let a: <b>(c) => d; "</b>"'],
  ['text or, to SWC 1.7, a chain of code', `<b>${'a ? a : <i /> + '.repeat(2000)}</b>`],
  ['a comment or a comparison', 'a <!--b'],
  ['a keyword or a property', 'a. /* */ return / 2 / 1'],
])('a large file gets a trial for what may be %s', (_, code) => {
  const large = 'f();\n'.repeat(2000);
  expect(fitsInStack(large, BUDGET)).toBe(true);
  expect(fitsInStack(large + code, BUDGET)).toBe(false);
});

test('nothing that only looks like code hides a level', async () => {
  const levels = fc.constantFrom(
    ['f(', ')'],
    ['[', ']'],
    ['{ a: ', '}'],
    ['`${', '}`'],
    ['<b c={', '} />'],
    ['<b>{', '}</b>'],
  );
  const disguises = fc.constantFrom(
    ...['"@"', "'@'", '`@`', '/[@]/', 'a /* @ */', 'a // @\n', '<i>@</i>', '<i a="\\" b="@" />'],
    ...['() => { if (a) /[@]/ }', '() => {{} /[@]/ }', "<i>'@'</i>", '<i>//</i> + "\n@"'],
  );
  const leads = fc.constantFrom('', 'typeof ', 'void ', '!', 'a / ', 'a < ', 'a++ + ', 'a => ');
  const property = fc.property(levels, disguises, leads, ([open, close], disguise, lead) => {
    // Read as code, this would end the level and start another.
    const decoy = lead + disguise.replace('@', () => `${close},${open}`);
    const code = `a = ${nested(`${open}${decoy} ? a : `, close, 1500)}`;
    expect(fitsInStack(code, BUDGET)).toBe(false);
  });
  await fc.assert(property, { ...SEEDED, numRuns: 400 });
});

// Without the guard, each of these takes minutes and gigabytes.
test.each([
  ["a tag's text", `<p>${'>'.repeat(60_000)}</p>`],
  ["a tag's text, between quotes", `<p>"${'}'.repeat(60_000)}"</p>`],
  ['code that looks sound', `<p />; ${'010;'.repeat(15_000)}`],
])('a line of errors in %s gives one warning', async (_, line) => {
  const { result, warnings } = await captureWarnings(() => stampJsx(`f();\n${line}`, 'a.tsx'));
  expect(result).toBeNull();
  expect(warnings).toEqual([expect.stringMatching(/a\.tsx:2:1: .*takes too long/)]);
});

test('a long line with no error is stamped after its trial', () => {
  const code = `${'f(a);'.repeat(10_000)}<p />`;
  expect(findCostlyLine(code)).toBe(0);
  expect(stampJsx(code, 'a.jsx')?.code).toContain('a.jsx:1:50001');
});

test.each([
  ['many short lines', '<p id="a">text</p>;\n'.repeat(20_000)],
  ["the numbers of an icon's path", `<path d="${'M1.5 2-3,4z'.repeat(3000)}" />`],
])('%s are not costly', (_, code) => {
  expect(findCostlyLine(code)).toBeUndefined();
});
