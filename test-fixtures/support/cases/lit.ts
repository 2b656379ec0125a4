import { expect } from '@jest/globals';
import { stampLit } from '../../../html-transform/index.ts';
import { litTags } from '../lit-tags.ts';
import { isOwnStamp, type Runner } from './case.ts';
import { checkSplice } from './spliced.ts';

export const runLit: Runner = (testCase) => {
  const result = stampLit(testCase.code, testCase.path, testCase.options);
  if (!result) return [];
  const toInput = checkSplice(testCase, result);
  const found = litTags(result.code, testCase.path).flatMap(({ name, offset, stamps }) =>
    stamps.filter(isOwnStamp).map((value) => ({ value, tagName: name, offset: toInput(offset) })),
  );
  // One that no parser takes for an attribute would show as text, or spoil a value.
  expect(result.code.match(/ data-loc="(?!kept)/g)).toHaveLength(found.length);
  return found;
};
