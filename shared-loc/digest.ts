import { lazy } from './load.ts';

// Importing this built-in takes as long as loading all of locstamp, and most set-ups never need it.
const crypto = lazy<typeof import('node:crypto')>('node:crypto');

export function digest(text: string): Buffer {
  return crypto().hash('sha256', text, 'buffer');
}

/** Several times quicker on a short text than encoding `digest`'s buffer. */
export function digestAs(encoding: 'hex' | 'base64url', text: string): string {
  return crypto().hash('sha256', text, encoding);
}

/** For a cache's key, of data that holds options. A function or a RegExp counts by its text. */
export function digestOfData(data: unknown): Buffer {
  const asText = (_: string, value: unknown) =>
    typeof value === 'function' || value instanceof RegExp ? String(value) : value;
  return digest(JSON.stringify(data, asText));
}
