import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@jest/globals';
import { decode } from '../../../shared-loc/browser/index.ts';
import { startsElement } from '../markdown.ts';
import { captureWarnings } from '../warnings.ts';
import type { Case, FoundStamp, Runner } from './case.ts';

/** The check that every case passes in every compiler. UPDATE_SNAPSHOTS=1 rewrites the snapshots. */
export async function checkCase(testCase: Case, run: Runner): Promise<void> {
  const { result: stamps, warnings } = await captureWarnings(() => run(testCase));
  const rows = stamps.map((stamp) => checkStamp(testCase, stamp));
  expect(new Set(rows).size).toBe(rows.length);

  // A parser's wording changes between versions; file and position must not.
  const notes = warnings.map((warning) => `warning at ${/ (.*?:\d+:\d+):/.exec(warning)?.[1]}`);
  const actual = [...rows.sort(byNumbers), ...notes].map((row) => `${row}\n`).join('');
  const snapshot = join(testCase.folder, 'snapshot.txt');
  if (process.env.UPDATE_SNAPSHOTS) writeFileSync(snapshot, actual);
  expect(actual).toBe(existsSync(snapshot) ? readFileSync(snapshot, 'utf8') : 'no snapshot yet');
}

function checkStamp(testCase: Case, { value, tagName, stampedName, offset }: FoundStamp): string {
  const { file, line, column, classRange } = decode(value)!;
  const text = readFileSync(join(testCase.folder, file), 'utf8');
  const at = offsetAt(text, line, column);
  if (/\.mdx?$/.test(file)) {
    expect([value, tagName, startsElement(text.slice(at), tagName)]).toEqual([
      value,
      tagName,
      true,
    ]);
  } else if (offset === undefined) {
    // Pug has no `<`, and writes a `div` by its class or ID alone.
    expect(text.slice(at)).toMatch(
      new RegExp(`^(<?${tagName}\\b${tagName === 'div' ? '|[.#]' : ''})`),
    );
  } else {
    expect([text[at], at]).toEqual(['<', offset]);
  }
  expect(stampedName).toBe(testCase.options.names ? tagName : undefined);
  const classes = classRange ? ` ${text.slice(classRange.start, classRange.end)}` : '';
  const encoded = value.includes(':') ? '' : ` ${value}`;
  return `${encoded ? `${file}:${line}:${column}` : value} ${tagName}${classes}${encoded}`;
}

export function offsetAt(text: string, line: number, column: number): number {
  const before = text.split(/(?<=\n|\r(?!\n))/).slice(0, line - 1);
  const bom = line === 1 && text.startsWith('\uFEFF') ? 1 : 0;
  return before.join('').length + bom + column - 1;
}

function byNumbers(a: string, b: string): number {
  return a.localeCompare(b, 'en', { numeric: true });
}
