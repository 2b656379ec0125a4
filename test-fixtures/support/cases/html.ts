import { expect } from '@jest/globals';
import { parse } from 'parse5';
import { stampHtml } from '../../../html-transform/index.ts';
import { attributeOf, isOwnStamp, type FoundStamp, type Runner } from './case.ts';
import { checkSplice } from './spliced.ts';

export const runHtml: Runner = (testCase) => {
  const result = stampHtml(testCase.code, testCase.path, testCase.options);
  if (!result) return [];
  const toInput = checkSplice(testCase, result);
  const attribute = attributeOf(testCase);
  const filledIn = result.code
    .replace('\uFEFF', ' ')
    .replace(/<%.*?%>|\{%.*?%}|\{\{.*?}}/g, (text) => '_'.repeat(text.length));
  // By their values, since the parser clones tags.
  const found = new Map<string, FoundStamp>();
  function visit({ attrs = [], sourceCodeLocation, childNodes = [], content }: any): void {
    const valueOf = (name: string) => attrs.find((each: any) => each.name === name)?.value;
    const value = valueOf(attribute);
    if (value && isOwnStamp(value) && !found.has(value)) {
      // An implied tag has no place, and takes the attributes of a later one.
      const at =
        sourceCodeLocation?.startOffset ?? filledIn.lastIndexOf('<', filledIn.indexOf(value));
      const tagName = /^<([\w-]+)/.exec(filledIn.slice(at))![1]!;
      const stampedName = valueOf(`${attribute}-name`);
      found.set(value, { value, tagName, stampedName, offset: toInput(at) });
    }
    (content?.childNodes ?? childNodes).forEach(visit);
  }
  visit(parse(filledIn, { sourceCodeLocationInfo: true }));
  const added =
    result.code.split(` ${attribute}=`).length - testCase.code.split(` ${attribute}=`).length;
  expect(found.size).toBe(added);
  return [...found.values()];
};
