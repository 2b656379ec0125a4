// Changes users' JSON config files, which can have comments, and keeps their layout.

import { applyEdits, modify, parse, type ParseError } from 'jsonc-parser';
import { LocstampError } from '../shared-loc/browser/error.ts';
import { isRecord } from '../shared-loc/check-options.ts';
import { positionsIn } from '../shared-loc/positions.ts';

export function readJson(text: string, file: string): Record<string, unknown> {
  const errors: ParseError[] = [];
  const value: unknown = parse(text.replace(/^\uFEFF/, ' '), errors, { allowTrailingComma: true });
  if (!errors[0] && isRecord(value)) return value;
  const { line, column } = positionsIn(text)(errors[0]?.offset ?? 0);
  throw new LocstampError(
    'BAD_ARGUMENT',
    `${file}:${line}:${column} is not valid JSON. Fix that first.`,
  );
}

/** @param isNew Formatting lays out the lines that it touches, so a value that is only replaced goes without. */
export function setInJson(
  text: string,
  path: (string | number)[],
  value: unknown,
  isNew = true,
): string {
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  const formattingOptions = { insertSpaces: !indent.includes('\t'), tabSize: indent.length };
  return applyEdits(text, modify(text, path, value, isNew ? { formattingOptions } : {}));
}
