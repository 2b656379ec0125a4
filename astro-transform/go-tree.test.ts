import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { addAstro } from '../test-fixtures/support/cases/astro.ts';
import { components, SEEDED, write } from '../test-fixtures/support/generate.ts';
import { useScratch } from '../test-fixtures/support/scratch.ts';
import { goParser } from './go-tree.ts';
import { readAstroTags } from './read-tags.ts';
import { elementsIn } from './tree.ts';

const scratch = useScratch();

test('the older compiler gives the tags that the newer one gives', async () => {
  const [older, newer] = ([6, 7] as const).map((major) => {
    const root = scratch();
    addAstro(root, major);
    return { file: 'a.astro', path: `${root}/a.astro` };
  });
  const property = fc.property(components, (nodes) => {
    const code = `---\nconst a = '😀';\n---\n${write(nodes, 'astro')}\n`;
    expect(readAstroTags(code, older!)).toEqual(readAstroTags(code, newer!));
  });
  await fc.assert(property, SEEDED);
});

test('a position is not believed unless the whole tag stands there', () => {
  const code = '{"<p>"}<p id="a"></p>';
  const attributes = [{ kind: 'quoted' as const, name: 'id', value: 'a' }];
  const startsFor = (offset: number) => {
    const children = [{ type: 'element', name: 'p', attributes, position: { start: { offset } } }];
    const parse = () => ({ ast: { type: 'root', children }, diagnostics: [] });
    const { nodes } = goParser({ startRunningService: () => ({ parse }) })(code);
    return elementsIn(nodes).map(({ start }) => start);
  };
  expect([2, 7, 8].map(startsFor)).toEqual([[], [7], [7]]);
});
