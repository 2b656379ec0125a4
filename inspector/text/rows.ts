import type { RunningRow } from '../../shared-loc/browser/text.ts';
import { holdersOf } from './holders.ts';

const MOST_FIELDS = 30;
const LONGEST_FIELD = 200;

/** Of the list items around an element, those in which the words stand, with their short fields. */
export function rowsWith(text: string, items: unknown[]): RunningRow[] {
  return [...new Set(items)]
    .filter((item) => typeof item === 'object' && !Array.isArray(item))
    .filter((item) => holdersOf(text, { item }).length > 0)
    .map((item) => {
      // A getter can warn, or do anything.
      const fields = Object.entries(Object.getOwnPropertyDescriptors(item))
        .filter(([, { value }]) => typeof value === 'string' || typeof value === 'number')
        .map(([name, { value }]) => [name, String(value)] as const)
        .filter(([, value]) => value.length <= LONGEST_FIELD);
      return Object.fromEntries(fields.slice(0, MOST_FIELDS));
    });
}
