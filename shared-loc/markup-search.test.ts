import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { SEEDED } from '../test-fixtures/support/generate.ts';
import { markupSearch } from './markup-search.ts';

test('it finds what a search of the whole text finds', async () => {
  const markup = fc
    .array(fc.constantFrom('<', '<a', '>', 'é', '<b'.padEnd(4090)), { maxLength: 12 })
    .map((parts) => parts.join(''));
  const property = fc.property(markup, markup, markup, (before, rest, after) => {
    const piece = `<${rest}`;
    const text = before + piece + after + piece.slice(0, -1);
    const everywhere = [...text].flatMap((_, at) => (text.startsWith(piece, at) ? at : []));
    expect(markupSearch(text)(piece)).toEqual(everywhere);
  });
  await fc.assert(property, SEEDED);
});
