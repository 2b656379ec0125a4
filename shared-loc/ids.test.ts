import { expect, test } from '@jest/globals';
import { onlyLocation } from '../source/manifest/live-index.ts';
import { Project } from '../source/project.ts';
import { HOOKS, valuesOf } from '../test-fixtures/support/hooks.ts';
import { useScratch } from '../test-fixtures/support/scratch.ts';
import { decode } from './browser/index.ts';
import { IdRegister, idsOf } from './ids.ts';

const scratch = useScratch();

test.each(HOOKS)(
  '$name writes IDs that resolve, and stay when lines move and text changes',
  ({ extension, wrap, run }) => {
    const file = `src/App${extension}`;
    const stamp = (markup: string) => {
      const root = scratch({ [file]: wrap(markup) });
      return {
        root,
        ids: valuesOf(run(wrap(markup), `${root}/${file}`, { enabled: true, root, format: 'id' })),
      };
    };
    const before = stamp('<div><b>a</b><b>b</b></div>');
    const { root, ids } = stamp('\n\n<div class="new">\n<b>longer</b>\n<b>b</b></div>');
    expect(ids).toEqual(before.ids);
    expect(ids.map((id) => [id.length, decode(id)])).toEqual([
      [9, null],
      [9, null],
      [9, null],
    ]);
    const project = new Project({ root });
    expect(ids.map((id) => project.locate(id))).toEqual(
      [4, 5, 6].map((line) => ({ file, line, column: 1 })),
    );
  },
);

test("an ID's value never changes, since stored manifests hold it", () => {
  expect(idsOf('src/App.tsx', '<p><p>', [{ name: 'p', offset: 3 }])).toEqual(['Pk8R6MD4C']);
});

test('tags with no `<` of their own, as in Pug, get an ID each', () => {
  expect(
    new Set(
      idsOf(
        'a.vue',
        'p\np',
        [0, 2].map((offset) => ({ name: 'p', offset })),
      ),
    ).size,
  ).toBe(2);
});

test('a collision is noticed, but not a file stamped again, and resolves to neither tag', () => {
  const register = new IdRegister();
  expect([
    register.enter('a', ['1', '2']),
    register.enter('a', ['2']),
    register.enter('b', ['1', '2']),
  ]).toEqual([undefined, undefined, { index: 1, otherFile: 'a' }]);
  const twins = ['a', 'b'].map((file) => ({ file, line: 1, column: 1 }));
  expect(() => onlyLocation('2', twins, 'here')).toThrow(/a and b share/);
});
