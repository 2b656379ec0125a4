import * as babel8 from '@babel/core';
import { expect } from '@jest/globals';
import plugin from '../../../babel-plugin/index.ts';
import { stampJsx } from '../../../swc-transform/index.ts';
import { attributeOf, isOwnStamp, type Case, type FoundStamp, type Runner } from './case.ts';
import { checkSplice } from './spliced.ts';

function babelOptions({ path }: Case): any {
  const dialect = path.endsWith('.tsx') ? 'typescript' : 'flow';
  const plugins = ['jsx', dialect, 'decorators', 'decoratorAutoAccessors'];
  return { filename: path, babelrc: false, configFile: false, parserOpts: { plugins } };
}

function openingsOf(ast: any): any[] {
  const openings: any[] = [];
  babel8.types.traverseFast(
    ast,
    (node) => void (node.type === 'JSXOpeningElement' && openings.push(node)),
  );
  return openings;
}

/** Reads the stamps out of JSX text. `startOf` gives the input offset of the nth opening tag. */
function stampsIn(
  testCase: Case,
  code: string,
  startOf: (node: any, nth: number) => number,
): FoundStamp[] {
  const attribute = attributeOf(testCase);
  return openingsOf(babel8.parseSync(code, babelOptions(testCase))).flatMap((node, nth) => {
    const valueOf = (name: string) =>
      node.attributes.find((each: any) => each.name?.name === name)?.value.value;
    const value = valueOf(attribute);
    if (!value || !isOwnStamp(value)) return [];
    expect(node.attributes.at(-1).name.name).toContain(attribute);
    const tagName = code.slice(node.name.start, node.name.end);
    return [
      { value, tagName, stampedName: valueOf(`${attribute}-name`), offset: startOf(node, nth) },
    ];
  });
}

export const runSwc: Runner = (testCase) => {
  const result = stampJsx(testCase.code, testCase.path, testCase.options);
  if (!result) return [];
  const toInput = checkSplice(testCase, result);
  return stampsIn(testCase, result.code, (node) => toInput(node.start));
};

export function babelRunner(babel: any): Runner {
  return (testCase) => {
    const options = { ...babelOptions(testCase), retainLines: true };
    const plain = babel.transformSync(testCase.code, options).code;
    const { code } = babel.transformSync(testCase.code, {
      ...options,
      plugins: [[plugin, testCase.options]],
    });
    const stamp = new RegExp(`\\s${attributeOf(testCase)}(-name)?="(?!kept)[^"]*"`, 'g');
    expect(code.replace(stamp, '').replace(/\s/g, '')).toBe(plain.replace(/\s/g, ''));
    const written = openingsOf(babel8.parseSync(testCase.code, babelOptions(testCase)));
    return stampsIn(testCase, code, (_, nth) => written[nth].start);
  };
}
