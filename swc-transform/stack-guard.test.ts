import { expect, test } from '@jest/globals';
import { captureWarnings } from '../test-fixtures/support/warnings.ts';
import { stampJsx } from './index.ts';
import { fitsInStack } from './stack-estimate.ts';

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
])('too deeply nested %s give one warning', async (_, code) => {
  const { result, warnings } = await captureWarnings(() => stampJsx(`<p />;\n${code}`, 'a.tsx'));
  expect(result).toBeNull();
  expect(warnings).toEqual([expect.stringMatching(/a\.tsx:1:1: .*nests too deeply/)]);
});

test('a file that only looks deep is stamped after its trial', () => {
  const code = `${'a < b;\n'.repeat(2000)}<p />`;
  expect(fitsInStack(code, 3 * 2 ** 20)).toBe(false);
  expect(stampJsx(code, 'a.jsx')?.code).toContain('a.jsx:2001:1');
});

test.each([
  ['siblings', `<ul>${'<li onClick={() => go("a")}>It\'s {a}\n<br /></li>\n'.repeat(20_000)}</ul>`],
  ['statements', 'const a = f(b < c, [1, 2]);\n'.repeat(20_000)],
])('many %s need no trial', (_, code) => {
  expect(fitsInStack(code, 3 * 2 ** 20)).toBe(true);
});
