import { expect } from '@jest/globals';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import type { StampResult } from '../../../shared-loc/splice.ts';
import { attributeOf, isOwnStamp, type Case } from './case.ts';

/**
 * Checks stamped text: without the stamps it is the input, and the map leads every word back.
 * Gives a function from offsets in the output to offsets in the input.
 */
export function checkSplice(testCase: Case, result: StampResult): (offset: number) => number {
  const pattern = new RegExp(` ${attributeOf(testCase)}(?:-name)?=(["'])(.*?)\\1`, 'g');
  const stamps = [...result.code.matchAll(pattern)].filter((match) => isOwnStamp(match[2]!));
  const stripped = result.code.replace(pattern, (text, _, value) =>
    isOwnStamp(value) ? '' : text,
  );
  expect(stripped).toBe(testCase.code);

  const toInput = (offset: number) =>
    stamps.reduce((at, stamp) => (stamp.index < offset ? at - stamp[0].length : at), offset);
  const map = new TraceMap(JSON.stringify(result.map));
  for (const { index } of result.code.matchAll(/\w+|[^\s\w\x80-\uffff]/g)) {
    if (stamps.some((stamp) => stamp.index <= index && index < stamp.index + stamp[0].length))
      continue;
    expect(originalPositionFor(map, mapPosition(result.code, index))).toMatchObject(
      mapPosition(testCase.code, toInput(index)),
    );
  }
  return toInput;
}

function mapPosition(text: string, offset: number) {
  // Source maps end lines where JavaScript does.
  const lines = text.slice(0, offset).split(/\r\n|[\r\n\u2028\u2029]/);
  return { line: lines.length, column: lines.at(-1)!.length };
}
