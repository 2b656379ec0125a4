import { lazy } from './load.ts';

// Importing this built-in takes as long as loading all of locstamp, and most set-ups never need it.
const crypto = lazy<typeof import('node:crypto')>('node:crypto');

export function digest(text: string): Buffer {
  return crypto().createHash('sha256').update(text).digest();
}
