import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { transformSync } from '@swc/core';
import { useScratch } from '../../test-fixtures/support/scratch.ts';
import { errorPosition } from './error-position.ts';

const scratch = useScratch();

function messageFor(code: string): string {
  try {
    transformSync(code, { swcrc: false });
  } catch (error: any) {
    return error.message;
  }
  throw new Error('The code has no error.');
}

test.each([
  ['tabs', '\tlet a\t= 1;\t'],
  ['wide characters', 'let a = "漢字😀"; '],
  ['more text than SWC draws', `let a = "${'a'.repeat(70_000)}"; `],
])("SWC's error is placed in the saved file, after %s", (_, before) => {
  const saved = `f();\n${before}const b = ;\n`;
  const path = join(scratch({ 'a.js': saved }), 'a.js');
  const position = { line: 2, column: `${before}const b = ;`.length };
  expect(errorPosition(messageFor(saved), undefined, path)).toEqual(position);
  expect(errorPosition(messageFor(`// from a loader\n${saved}`), undefined, path)).toEqual(
    position,
  );
});

test('an error that spans lines is placed on the first', () => {
  const saved = 'f();\n  (\na,\nb) = 1;\n';
  const path = join(scratch({ 'a.js': saved }), 'a.js');
  expect(errorPosition(messageFor(saved), undefined, path)).toEqual({ line: 2, column: 3 });
});

test('with no saved file, the position is the one in the frame', () => {
  expect(errorPosition(messageFor('\n  const b = ;'), undefined, undefined)).toEqual({
    line: 2,
    column: 13,
  });
});
