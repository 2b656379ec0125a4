import { toBase64 } from './base64.ts';
import { LocstampError } from './error.ts';
import { escapePath } from './escape.ts';
import type { Format, Location } from './location.ts';

export interface EncodeOptions {
  /** @default 'plain' */
  format?: Format;
}

/** Writes a location as a stamp's value, which is safe in a quoted attribute of any template. */
export function encode(loc: Location, options?: EncodeOptions): string {
  if (!loc?.file || typeof loc.file !== 'string' || !isCount(loc.line) || !isCount(loc.column)) {
    throw new LocstampError(
      'BAD_ARGUMENT',
      `encode needs { file, line, column }, counted from 1, and got ${JSON.stringify(loc)}.`,
    );
  }
  return fileEncoder(loc.file, options?.format)(loc);
}

/** Escapes the path once for all the tags of a file. */
export function fileEncoder(
  file: string,
  format: Format = 'plain',
): (position: Omit<Location, 'file'>) => string {
  const path = escapePath(file);
  switch (format) {
    case 'plain':
      return ({ line, column }) => `${path}:${line}:${column}`;
    case 'base64':
      return ({ line, column }) => toBase64(`${path}:${line}:${column}`);
    case 'svelte-trace':
      return ({ line, column, classRange: { start, end } = { start: -1, end: -1 } }) =>
        toBase64(`tag[${line}:${column}]-class[${start}:${end}]-f[${path}]`);
    default:
      throw new LocstampError(
        'BAD_OPTION',
        `Cannot encode format "${format}". Use plain, base64 or svelte-trace.`,
      );
  }
}

function isCount(value: number): boolean {
  return Number.isSafeInteger(value) && value > 0;
}
